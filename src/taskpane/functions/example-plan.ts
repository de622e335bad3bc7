import type { ExampleArgument, FunctionHelp } from "../../help/function-help";
import { rangeAddress, cellAddress } from "../../workbook/address";
import type { Block, Constant, SheetPlan } from "../../workbook/sheet-plan";
import type { FunctionMetadata } from "./metadata";

type Session = Extract<ExampleArgument, { session: string }>["session"];

const WIDTH_CHARACTERS = 20;
/** Enough for the widest table that a function spills. */
const SIZED_COLUMNS = 16;

export function sessionsOf({ example }: FunctionHelp): Session[] {
  return example.arguments.flatMap((argument) =>
    typeof argument === "object" && argument && "session" in argument ? [argument.session] : [],
  );
}

export function signatureOf({ id, parameters }: FunctionMetadata): string {
  return `BME.${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
}

/** A sheet with each argument in shaded cells and, last so that it can spill, the formula that refers to them. */
export function examplePlan(
  metadata: FunctionMetadata,
  help: FunctionHelp,
  sessionNames: Partial<Record<Session, string>>,
): SheetPlan {
  const blocks: Block[] = [
    { kind: "title", row: 0, column: 0, text: `BME.${metadata.id}` },
    { kind: "note", row: 1, column: 0, text: metadata.description },
  ];
  let row = 3;
  const operands = help.example.arguments.map((argument, position): string => {
    if (argument === null) return "";
    if (typeof argument === "boolean") return argument ? "TRUE" : "FALSE";
    if (typeof argument === "object" && "session" in argument) return sessionNames[argument.session] ?? "BME_Session";
    const { name, description } = metadata.parameters[position];
    const rows: readonly (readonly Constant[])[] = typeof argument === "object" ? argument : [[argument]];
    const top = row + 1;
    blocks.push(
      { kind: "note", row, column: 0, text: `${name}: ${description}` },
      { kind: "grid", row: top, column: 0, rows, formats: rows[0].map(() => "text"), input: true },
    );
    row = top + rows.length + 1;
    return typeof argument === "object" ? rangeAddress(top, 0, rows.length, rows[0].length) : cellAddress(top, 0);
  });
  const formula = `=BME.${metadata.id}(${operands.join(",")})`;
  blocks.push(
    { kind: "heading", row, column: 0, text: "Result" },
    { kind: "grid", row: row + 1, column: 0, rows: [[{ formula, value: null }]], formats: ["text"] },
  );
  return {
    name: { en: `${metadata.id} example`, es: `Ejemplo de ${metadata.id}` },
    blocks,
    columnWidths: Array<number>(SIZED_COLUMNS).fill(WIDTH_CHARACTERS),
  };
}
