import { found, NotImplemented, Refusal, refuseUnless } from "./errors";

// The wire format of context.sync(): paths say how to reach each object, and actions say what to do with it.

interface ArgumentInfo {
  readonly Arguments?: unknown[];
  /** For each argument, the path of the object that it stands for, or 0. */
  readonly ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  readonly ObjectPathType: number;
  readonly Name: string;
  readonly ParentObjectPathId?: number;
  readonly ArgumentInfo?: ArgumentInfo;
}

interface Action {
  readonly Id: number;
  readonly ActionType: number;
  readonly Name: string;
  readonly ObjectPathId: number;
  readonly ArgumentInfo?: ArgumentInfo;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface Batch {
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
}

const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

type Target = Record<string, unknown> | null;

/** Where a batch's paths start. */
export interface Roots {
  readonly workbook: object;
  /** By the type name that office.js asks for. */
  readonly services: Readonly<Record<string, object>>;
  /** Objects that office.js keeps from one batch to the next. */
  readonly references: Map<string, object>;
}

function member(target: Target, name: string): unknown {
  refuseUnless(target, `${name} was used on a null object`, "ItemNotFound");
  const value = target[name];
  if (value === undefined) throw new NotImplemented(`${target.constructor.name}.${name}`);
  return value;
}

function identity(target: Target): object {
  return Object.fromEntries(["Id", "_Id"].filter((key) => target && key in target).map((key) => [key, target![key]]));
}

function query(target: Target, selected: readonly string[] | undefined): object | null {
  if (!target) return null;
  if (!selected?.length) throw new NotImplemented("loading every property");
  if (typeof target.items === "function") {
    const properties = selected.map((path) => path.replace(/^items\//, ""));
    return { _Items: target.items().map((item: Target) => query(item, properties)) };
  }
  const names = selected.map((name) => name[0].toUpperCase() + name.slice(1));
  return { ...identity(target), ...Object.fromEntries(names.map((name) => [name, member(target, name)])) };
}

class Execution {
  private readonly objects = new Map<number, Target>();
  private readonly kept: Set<number>;

  constructor(
    private readonly batch: Batch,
    private readonly roots: Roots,
  ) {
    this.kept = new Set(batch.Actions.filter(({ Name }) => Name === "_KeepReference").map((it) => it.ObjectPathId));
  }

  perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return null;
    const target = this.resolve(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate: {
        if (!target || !this.kept.has(action.ObjectPathId)) return target && identity(target);
        const _ReferenceId = `reference ${action.Id}`;
        this.roots.references.set(_ReferenceId, target);
        return { ...identity(target), _ReferenceId };
      }
      case ACTION.query:
        return query(target, action.QueryInfo?.Select);
      case ACTION.method:
        if (action.Name === "_KeepReference") return undefined;
        if (action.Name !== "_RemoveReference") return this.call(target, action.Name, action.ArgumentInfo);
        return void this.roots.references.delete(String(action.ArgumentInfo?.Arguments?.[0]));
      case ACTION.setProperty:
        refuseUnless(target, `${action.Name} was set on a null object`, "ItemNotFound");
        if (action.Name in target && Reflect.set(target, action.Name, action.ArgumentInfo?.Arguments?.[0]))
          return undefined;
        throw new NotImplemented(`setting ${target.constructor.name}.${action.Name}`);
      default:
        throw new NotImplemented(`actions of type ${action.ActionType}`);
    }
  }

  private resolve(id: number): Target {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(this.batch.ObjectPaths[id]) as Target);
    return this.objects.get(id)!;
  }

  private follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }: ObjectPath): unknown {
    const parent = (): Target => this.resolve(ParentObjectPathId!);
    switch (ObjectPathType) {
      case PATH.root:
        return this.roots.workbook;
      case PATH.newObject:
        return member(this.roots.services, Name);
      case PATH.method:
        return this.call(parent(), Name, ArgumentInfo);
      case PATH.property:
        return member(parent(), Name);
      case PATH.indexer:
        return this.call(parent(), "GetItem", ArgumentInfo);
      case PATH.reference:
        return found(this.roots.references.get(Name), Name);
      case PATH.nullObject:
        return null;
      default:
        throw new NotImplemented(`paths of type ${ObjectPathType}`);
    }
  }

  private call(target: Target, name: string, info: ArgumentInfo | undefined): unknown {
    const given = (value: unknown, path: unknown): unknown => {
      if (Array.isArray(path) && Array.isArray(value)) return value.map((item, at) => given(item, path[at]));
      return typeof path === "number" && path > 0 ? this.resolve(path) : value;
    };
    const values = (info?.Arguments ?? []).map((value, at) => given(value, info?.ReferencedObjectPathIds?.[at]));
    return (member(target, name) as (...values: unknown[]) => unknown).apply(target, values);
  }
}

/** As in Excel, what came before a failing action stays done. `failAt` is the position of an action made to fail. */
export function execute(batch: Batch, roots: Roots, onFault: (fault: Error) => void, failAt?: number): object {
  const execution = new Execution(batch, roots);
  const [Results, TraceIds] = [[] as object[], [] as number[]];
  for (const [ActionIndex, action] of batch.Actions.entries()) {
    try {
      refuseUnless(ActionIndex !== failAt, "Excel could not finish the request.", "GeneralException");
      const Value = execution.perform(action);
      if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (error instanceof NotImplemented || !(error instanceof Refusal)) onFault(error as Error);
      const { code = "GeneralException", message } = error as Refusal;
      return { Error: { Code: code, Message: message, ActionIndex }, ProcessedResults: { Results, TraceIds } };
    }
  }
  return { Results, TraceIds };
}
