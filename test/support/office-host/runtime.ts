import { EVENTS, type Environment } from "./api/environment";
import { workbookApi } from "./api/workbook";
import { printAddress, type Area } from "./area";
import { execute, type Batch, type Roots } from "./batch";
import { keepCells, writeCells, type Entry } from "./cells";
import { FAULTLESS, type Conditions } from "./conditions";
import type { Message, Reply } from "./external";
import { calculate, type Call } from "./formula/calculation";
import { resultFrom, type Blank, type FunctionMetadata } from "./formula/custom-functions";
import type { Region } from "./region";
import type { Place, Sheet, Workbook } from "./workbook";

/** Excel on the web's limit for a request, a response and a custom function's arguments. */
export const PAYLOAD_LIMIT_BYTES = 5_000_000;

const [EDITING_CELL, REQUEST_TOO_LARGE, RESPONSE_TOO_LARGE] = [5004, 5103, 5104];
const DELAY_FOR_CELL_EDIT = 64;
const [FUNCTION_CATEGORY, INVOCATION, EVENT_CATEGORY] = [1, 1000, 65_536];
const UNDO_LEVELS = 100;
const STARTS_IN_BACKGROUND = "Background";

/** The running Excel behind a workbook: it answers requests, calculates, and tells the add-in what happens. */
export class Runtime implements Environment {
  readonly faults: Error[] = [];
  readonly openedWorkbooks: Buffer[] = [];
  readonly reads: { sheet: string; cells: number }[] = [];
  largestPayloadBytes = 0;
  requestCount = 0;
  lastActivityMs = 0;
  functionsAreReady = false;
  conditions: Conditions = FAULTLESS;
  /** Settles when the user leaves the cell that they are editing. */
  cellEdit: Promise<void> | undefined;
  /** The user's changes to cells and the add-in's, as from ExcelApi 1.20. The last is on top. */
  readonly undoStack: { place: Place; putBack: () => void }[] = [];
  /** Told of each change to cells that is made here. */
  onLocalChange: (place: Place) => void = () => undefined;

  private send?: (messages: Message[]) => void;
  private functions?: readonly FunctionMetadata[];
  private isStale = false;
  private outbox: Message[] = [];
  private lastInvocation = 0;
  private delayedRequests = 0;
  private connection = 0;
  private readonly subscriptions = new Set<string>();
  private readonly invocations = new Map<number, Call>();
  private readonly roots: Roots;

  constructor(
    readonly workbook: Workbook,
    private readonly blank: Blank,
    readonly region: Region,
  ) {
    const customFunctions = {
      NotifyActionHandlerReady: () => undefined,
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions: () => {
        this.functionsAreReady = true;
        this.changed();
      },
      SetInvocationArrayResults: (results: [number, boolean, unknown, number][]) =>
        results.forEach((it) => this.answer(...it)),
    };
    const persistence = {
      SetAppRuntimeStartState: (state: string) => void (workbook.data.startsAddIn = state === STARTS_IN_BACKGROUND),
    };
    const services = {
      "Microsoft.ExcelServices.CustomFunctionsContainer": customFunctions,
      "Microsoft.ExcelServices.CustomFunctions": customFunctions,
      "Microsoft.AppRuntime.AppRuntimePersistenceService": persistence,
      "Microsoft.InternalService.AddinInternalService": customFunctions,
    };
    this.roots = { workbook: workbookApi(this), services, references: new Map() };
  }

  /** A page that starts has no handlers and no calls under way. */
  connect(send: (messages: Message[]) => void, functions: readonly FunctionMetadata[]): void {
    this.disconnect();
    [this.send, this.functions] = [send, functions];
  }

  disconnect(): void {
    [this.send, this.functionsAreReady] = [undefined, false];
    this.connection++;
    this.subscriptions.clear();
    this.invocations.clear();
  }

  get isBusy(): boolean {
    return (
      this.delayedRequests > 0 ||
      (this.isStale && this.functions !== undefined) ||
      this.outbox.length > 0 ||
      this.invocations.size > 0
    );
  }

  async request(request: string, flags: number = 0): Promise<Reply> {
    const { connection } = this;
    await new Promise(setImmediate);
    const { fate, delayMs } = this.conditions(request, this.requestCount++);
    if (delayMs > 0) {
      this.delayedRequests++;
      await new Promise((resolve) => setTimeout(resolve, delayMs));
      this.delayedRequests--;
    }
    if (this.cellEdit && !(flags & DELAY_FOR_CELL_EDIT)) return { status: EDITING_CELL, body: "" };
    await this.cellEdit;
    if (fate === "lost" || connection !== this.connection) return new Promise(() => undefined);
    this.lastActivityMs = Date.now();
    if (!this.fits(request)) return { status: REQUEST_TOO_LARGE, body: "" };
    const batch = JSON.parse(request) as Batch;
    const failAt = fate === "fails" ? batch.Actions.length >> 1 : undefined;
    const body = JSON.stringify(execute(batch, this.roots, (fault) => this.faults.push(fault), failAt));
    this.lastActivityMs = Date.now();
    return this.fits(body) ? { status: 0, body } : { status: RESPONSE_TOO_LARGE, body: "" };
  }

  changed(): void {
    if (!this.isStale) setImmediate(() => this.calculateNow());
    this.isStale = true;
  }

  recalculate(): void {
    const formulas = this.workbook.data.sheets.flatMap((sheet) => Object.values(sheet.formulas));
    for (const formula of formulas) formula.answers = {};
    this.changed();
  }

  /** Until an add-in is connected, formulas keep their saved results. */
  calculateNow(): void {
    if (!this.isStale) return;
    this.isStale = false;
    if (!this.functions) return;
    try {
      const running = new Set([...this.invocations.values()].map(({ formula }) => formula));
      const isRunning = ({ formula, key }: Call): boolean =>
        running.has(formula) && [...this.invocations.values()].some((it) => it.formula === formula && it.key === key);
      const calls = calculate(this.workbook, this.functions, this.blank);
      if (this.functionsAreReady) for (const call of calls) if (!isRunning(call)) this.invoke(call);
    } catch (fault) {
      this.faults.push(fault as Error);
    }
    this.lastActivityMs = Date.now();
  }

  write(place: Place, entries: readonly (readonly Entry[])[]): void {
    const putBack = keepCells(place);
    writeCells(place, entries);
    if (this.undoStack.push({ place, putBack }) > UNDO_LEVELS) this.undoStack.shift();
    this.cellsChanged(place, "Local");
  }

  cellsChanged({ sheet, area }: Place, source: "Local" | "Remote"): void {
    this.changed();
    const address = printAddress(sheet.name, area).split("!").at(-1);
    this.raise(EVENTS.changed, sheet.id, { worksheetId: sheet.id, address, changeType: "RangeEdited", source });
    if (source === "Local") this.onLocalChange({ sheet, area });
  }

  cellsRead(sheet: Sheet, area: Area): void {
    this.reads.push({ sheet: sheet.name, cells: area.rows * area.columns });
  }

  deleteSheet(sheet: Sheet): void {
    this.workbook.deleteSheet(sheet);
    this.changed();
    this.raise(EVENTS.deleted, "Workbook", { worksheetId: sheet.id, source: "Local" });
  }

  subscribe(event: number, targetId: string): void {
    this.subscriptions.add(`${event} ${targetId}`);
  }

  raise(event: number, targetId: string, details: object): void {
    if (this.subscriptions.has(`${event} ${targetId}`))
      this.post([EVENT_CATEGORY, event, targetId, JSON.stringify(details)]);
  }

  private fits(payload: string): boolean {
    const bytes = Buffer.byteLength(payload);
    this.largestPayloadBytes = Math.max(this.largestPayloadBytes, bytes);
    return bytes <= PAYLOAD_LIMIT_BYTES;
  }

  private invoke(call: Call): void {
    const json = JSON.stringify([++this.lastInvocation, call.metadata.id, call.arguments, "", 0]);
    if (this.fits(json)) {
      this.invocations.set(this.lastInvocation, call);
      this.post([FUNCTION_CATEGORY, INVOCATION, "", json]);
    } else {
      call.formula.answers[call.key] = [[{ error: "#CALC!" }]];
      this.changed();
    }
  }

  private answer(id: number, succeeded: boolean, value: unknown, errorCode: number): void {
    const call = this.invocations.get(id);
    this.invocations.delete(id);
    if (call) call.formula.answers[call.key] = resultFrom(call.metadata, succeeded, value, errorCode);
    this.changed();
  }

  private post(message: Message): void {
    if (this.outbox.push(message) > 1) return;
    setImmediate(() => {
      this.lastActivityMs = Date.now();
      this.send?.(this.outbox);
      this.outbox = [];
    });
  }
}
