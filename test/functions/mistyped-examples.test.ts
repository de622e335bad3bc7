// Every function's help example, with each ordinary slip made in each of its arguments.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { remember } from "../../src/engine/cache";
import { InputError } from "../../src/engine/input-error";
import * as functions from "../../src/functions";
import { FUNCTION_HELP } from "../../src/help";
import { readDay } from "../../src/library";
import { registerDay } from "../../src/workbook/session-store";

type Range = any[][];

/** Slips that give another input which is just as possible, so that nothing could tell: "FUNCTION argument: slip". */
const LAWFUL: Record<string, RegExp> = {
  "an amount of money may be any size":
    /: (Notional|Daily volume|Amount|Risk|Risk limit|Position limit|Default fund|Resources|Loss) scaled|^(TOTAL_IM (hvar|es|psa)|HEDGE maxNotional|DA_RECOVERY recovered|PSA_SURCHARGE (faceAmount|marketSize)): scaled/,
  "so may a position": /: (Quantity|Long|Short) scaled/,
  "and a sensitivity": / (portfolio|bucketPv01|genericPv01): (Delta|Gamma|column \d) scaled/,
  "one factor may move 1,000 bp, or hardly at all": / (scenarios|returns): \w+( \d+Y)? scaled/,
  "a share or an index may stand at any level, and a contract be any size":
    /^(NETTING trades|DA_EXPIRY_PRICE prices): Price scaled .* throughout|(: Multiplier| multiplier:) scaled/,
  "rates and spreads of a few hundredths of a percent have been traded":
    /^VM_REPO rate: scaled by 0.01|: Spread scaled by 0.01/,
  "a priority or a limit on swaps may be any whole number": /(: Priority|^HEDGE maxSwaps:) scaled by 100/,
  "the circular does not make a survey's surcharges rise":
    /^PSA_SURCHARGE surchargesBp: (column \d scaled|columns reversed|first column last)/,
  "with no header, a number is a bucket in years or a delta": /^BUCKET_PV01 \w+: a column of numbers/,
  "a 0 after only one of two matching lists is a value too many, and is refused":
    /^(HEDGE_RATIO bucketPv01|PSA_SURCHARGE \w+): padding of 0/,
  "it gives the figure that is there": /^FIGURE table: After scaled/,
};

const sessions = new Map<string, Promise<string>>();
function sessionOf(name: string): Promise<string> {
  const path = join(__dirname, "../../samples", name === "listed" ? name : `${name}.zip`);
  return remember(sessions, name, async () => registerDay(await readDay(path)));
}

const isHeader = (row: unknown[]) => row.every((cell) => typeof cell === "string" && !/^\d/.test(cell));
const isNumber = (cell: unknown): cell is number => typeof cell === "number";

function withColumn(range: Range, heading: string, cell: unknown, at: number): Range {
  return range.map((row, position) => row.toSpliced(at, 0, position === 0 && isHeader(row) ? heading : cell));
}

function withTotal(range: Range, label: string): Range {
  const sums = range[0].map((_, column) => {
    const figures = range.map((row) => row[column]).filter(isNumber);
    return figures.length > 0 ? figures.reduce((total, figure) => total + figure) : "";
  });
  return [...range, sums.includes("") ? sums.with(sums.indexOf(""), label) : sums];
}

function* slipsOf(operand: unknown): Generator<[string, unknown]> {
  const scales = [100, 0.01];
  if (isNumber(operand)) for (const scale of scales) yield [`scaled by ${scale}`, operand * scale];
  if (!Array.isArray(operand)) return;
  const range: Range = operand;
  const width = range[0].length;
  yield ["a column of text after", withColumn(range, "Desk", "Rates", width)];
  yield ["a column of numbers after", withColumn(range, "Weight", 7, width)];
  yield ["a column of numbers second", withColumn(range, "Weight", 7, 1)];
  yield ["columns reversed", range.map((row) => row.toReversed())];
  yield ["first column last", range.map(([first, ...rest]) => [...rest, first])];
  for (const label of ["Total", "Suma", "TOTAL EUR", ""]) yield [`a row of totals "${label}"`, withTotal(range, label)];
  for (const blank of ["", null, 0])
    yield [
      `padding of ${JSON.stringify(blank)}`,
      [...range.map((row) => [...row, blank]), Array(width + 1).fill(blank)],
    ];
  for (const scale of scales)
    for (let column = 0; column < width; column++) {
      const heading = isHeader(range[0]) ? range[0][column] : `column ${column + 1}`;
      const rows = [...range.keys()].filter((row) => isNumber(range[row][column]) && range[row][column] !== 0);
      const scaled = (some: number[]) =>
        range.map((cells, row) => (some.includes(row) ? cells.with(column, cells[column] * scale) : cells));
      for (const row of rows) yield [`${heading} scaled by ${scale} in row ${row + 1}`, scaled([row])];
      if (rows.length > 1) yield [`${heading} scaled by ${scale} throughout`, scaled(rows)];
    }
}

const warningsOf = (result: unknown) =>
  Array.isArray(result) ? result.filter((row) => /^Warning/.test(row[0]) || row.includes("Warning")).map(String) : [];

test.each(FUNCTION_HELP)(
  "no slip in the example of $id gives another answer in silence",
  async ({ id, example }) => {
    const call = (functions as any)[id];
    const names = /\(([^)]*)\)/.exec(String(call))![1].split(/,\s*/);
    const operands = await Promise.all(
      example.arguments.map((operand: any) => (operand?.session ? sessionOf(operand.session) : operand)),
    );
    const right = await call(...operands);
    const faults: string[] = [];
    for (const [position, operand] of operands.entries())
      for (const [slip, mistyped] of slipsOf(operand)) {
        const name = `${id} ${names[position].trim()}: ${slip}`;
        const result = await (async () => call(...operands.with(position, mistyped)))().catch((error) => {
          if (error instanceof InputError) return error;
          throw error;
        });
        const isWarned = warningsOf(result).some((warning) => !warningsOf(right).includes(warning));
        // A column that is not read may add warnings, but below every other cell.
        const isInPlace = isDeepStrictEqual(Array.isArray(result) ? result.slice(0, right.length) : result, right);
        const isRight = isDeepStrictEqual(result, right);
        const isSound = slip.startsWith("padding")
          ? isRight
          : slip.startsWith("a column of text")
            ? result instanceof InputError || isInPlace
            : result instanceof InputError || isRight || isWarned;
        if (!isSound && !Object.values(LAWFUL).some((lawful) => lawful.test(name))) faults.push(name);
      }
    expect(faults).toEqual([]);
  },
  60_000,
);
