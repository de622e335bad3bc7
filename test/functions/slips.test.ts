// Ordinary slips, each of which once gave a plausible wrong number. A case lists the outcomes that are acceptable.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/engine/input-error";
import * as functions from "../../src/functions";
import { registerDay } from "../../src/workbook/session-store";
import { sampleDay } from "../support/sample";

const CASES = JSON.parse(readFileSync(join(__dirname, "../fixtures/slips.json"), "utf8"));

const labelled = (rows: any[][], label: RegExp) => rows.filter(([first]) => label.test(first));
const lastCell = (rows: any[][]) => rows.at(-1)?.at(-1) ?? 0;

/** The figures by which a case describes a table. */
const FIGURES: Record<string, (rows: any[][]) => object> = {
  FI_MARGIN: (rows) => ({
    trades: lastCell(labelled(rows, /^Trades block$/)),
    held: lastCell(labelled(rows, /^Held block$/)),
    total: lastCell(rows),
  }),
  NETTING: (rows) => ({
    instructions: labelled(rows, /^IL\d/).map((row) => row.slice(1, 9)),
    held: [5, 6].map((column) => labelled(rows, /^Held$/).reduce((total, row) => total + row[column], 0)),
  }),
  DA_TEAR_UP: (rows) => ({ torn: Object.fromEntries(rows.slice(1, -1).map((row) => [row[1], row[4]])) }),
  DA_CONTINUITY: (rows) => ({ total: lastCell(rows) }),
};

function matches(expected: any, actual: any): boolean {
  if (typeof expected === "number") return typeof actual === "number" && Math.abs(expected - actual) <= 0.005;
  if (typeof expected !== "object" || typeof actual !== "object") return expected === actual;
  return expected.length === actual.length && Object.keys(expected).every((key) => matches(expected[key], actual[key]));
}

async function outcomeOf(name: string, operands: unknown[]): Promise<{ figures: unknown; said: string }> {
  try {
    const result = await (functions as any)[name](...operands);
    const said = Array.isArray(result) ? labelled(result, /^Warning/).join(" ") : "";
    return { figures: FIGURES[name]?.(result) ?? result, said };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { figures: { refused: true }, said: error.message };
  }
}

test.each<any>(CASES)("$function: $why", async ({ function: name, args, expect: expected }) => {
  const session = [[registerDay(await sampleDay())]];
  const outcome = await outcomeOf(
    name,
    args.map((operand: unknown) => (operand === "$SAMPLE" ? session : operand)),
  );
  const meets = (one: any) =>
    one.mentions ? new RegExp(one.mentions, "i").test(outcome.said) : matches(one, outcome.figures);
  if (!(expected.anyOf ?? [expected]).some(meets)) expect(outcome).toEqual(expected);
});
