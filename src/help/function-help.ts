import type { Text } from "../engine/text";

/** A value, a range, an omitted argument, or the session cell of a sample day. */
export type ExampleArgument =
  | string
  | number
  | boolean
  | null
  | readonly (readonly (string | number)[])[]
  | { readonly session: "sample" | "next-sample" | "listed" };

/** What a function's own comment cannot carry: its Spanish help, and an example that the tests run. */
export interface FunctionHelp {
  readonly id: string;
  readonly topic: Text;
  readonly spanish: {
    readonly description: string;
    /** By argument name. */
    readonly arguments: Readonly<Record<string, string>>;
  };
  readonly example: {
    readonly arguments: readonly ExampleArgument[];
    /** The result, or one cell of the spill (the last unless `at` gives its row and column). Worked out apart from the engine. */
    readonly expected: string | number;
    readonly at?: readonly [row: number, column: number];
  };
}

interface Topic {
  readonly title: Text;
  /** The Spanish help of arguments that several of its functions take. A function's own wording comes first. */
  readonly arguments: Readonly<Record<string, string>>;
}

const SHARED_ARGUMENTS = { settings: "Filas de nombre y valor, como en IM." };

/** The help of one topic's functions, by id. */
export function helpOn(topic: Topic, entries: Record<string, Omit<FunctionHelp, "id" | "topic">>): FunctionHelp[] {
  return Object.entries(entries).map(([id, { spanish, example }]) => {
    const all = { ...SHARED_ARGUMENTS, ...topic.arguments, ...spanish.arguments };
    return { id, topic: topic.title, spanish: { ...spanish, arguments: all }, example };
  });
}
