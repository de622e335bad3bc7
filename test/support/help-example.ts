import type { FunctionHelp } from "../../src/help/function-help";

/** Whether a function's result is the one that its help gives. */
export function expectExample(result: any, { id, example }: FunctionHelp): void {
  const cell = !Array.isArray(result)
    ? result
    : example.at
      ? result[example.at[0]][example.at[1]]
      : result.at(-1).at(-1);
  if (typeof example.expected === "string") return expect([id, cell]).toEqual([id, example.expected]);
  // To the last digit that the example prints, or to the one part in a million that the sample's cents allow.
  const decimals = String(example.expected).split(".")[1]?.length ?? 2;
  const usesSample = example.arguments.some((operand: any) => operand?.session);
  const allowed = Math.max(10 ** -Math.max(2, decimals), usesSample ? 1e-6 * Math.abs(example.expected) : 0);
  expect([id, Math.abs(cell - example.expected) <= allowed ? example.expected : cell]).toEqual([id, example.expected]);
}
