import { overlaps } from "../area";
import { readCells } from "../cells";
import { NotImplemented } from "../errors";
import { BUSY, isError, type Matrix } from "../values";
import { spillArea, type Formula, type Sheet, type Workbook } from "../workbook";
import { argumentsFor, type Blank, type FunctionMetadata } from "./custom-functions";
import { NATIVE_FUNCTIONS } from "./native-functions";
import { caught, fail, lifted, OPERATORS } from "./operators";
import { parseFormula, type Node } from "./parse";

const NAMESPACE = "BME.";
const MOST_PASSES = 50;

/** A custom function call that a formula needs. */
export interface Call {
  readonly formula: Formula;
  /** The function and its arguments, as JSON. */
  readonly key: string;
  readonly metadata: FunctionMetadata;
  readonly arguments: unknown[];
}

/** One evaluation of every formula. */
class Pass {
  readonly calls: Call[] = [];
  reshaped = false;
  private readonly states = new Map<Formula, "running" | "done">();

  constructor(
    private readonly workbook: Workbook,
    private readonly functions: readonly FunctionMetadata[] | undefined,
    private readonly blank: Blank,
  ) {}

  resultOf(sheet: Sheet, formula: Formula): Matrix {
    if (this.states.get(formula) === "running") throw new NotImplemented(`the circular reference in ${formula.text}`);
    if (!this.states.has(formula)) {
      this.states.set(formula, "running");
      const before = spillArea(formula);
      formula.result = this.evaluate(parseFormula(formula.text), sheet, formula).map((row) =>
        row.map((value) => value ?? 0),
      );
      if (isBlocked(sheet, formula)) formula.result = [[{ error: "#SPILL!" }]];
      const after = spillArea(formula);
      this.reshaped ||= before.rows !== after.rows || before.columns !== after.columns;
      this.states.set(formula, "done");
    }
    return formula.result;
  }

  private evaluate(node: Node, sheet: Sheet, formula: Formula): Matrix {
    return caught(
      () => this.calculate(node, sheet, formula),
      (error) => [[error]],
    );
  }

  private calculate(node: Node, sheet: Sheet, formula: Formula): Matrix {
    const operand = (inner: Node): Matrix => this.evaluate(inner, sheet, formula);
    switch (node.kind) {
      case "constant":
        return node.value;
      case "omitted":
        return [[null]];
      case "operator":
        return lifted([operand(node.left), operand(node.right)], OPERATORS[node.operator]);
      case "name": {
        if (this.workbook.table(node.name)) throw new NotImplemented("a table's name in a formula");
        const { sheetId, area } = this.workbook.name(node.name) ?? fail("#NAME?");
        return operand({ kind: "reference", sheet: sheetId, area, isSpill: false });
      }
      case "reference": {
        const target = node.sheet === undefined ? sheet : (this.workbook.sheet(node.sheet) ?? fail("#REF!"));
        if (!node.isSpill) return readCells({ sheet: target, area: node.area }, (it) => this.resultOf(target, it));
        return this.resultOf(target, target.formulas[`${node.area.row},${node.area.column}`] ?? fail("#REF!"));
      }
      case "call": {
        if (node.name.startsWith(NAMESPACE)) {
          const operands = node.operands.map((inner) => (inner.kind === "omitted" ? undefined : operand(inner)));
          return this.callAddIn(node.name.slice(NAMESPACE.length), operands, formula);
        }
        if (!NATIVE_FUNCTIONS[node.name]) throw new NotImplemented(`the function ${node.name}`);
        const result = NATIVE_FUNCTIONS[node.name](...node.operands.map(operand));
        return Array.isArray(result) ? result : [[result]];
      }
    }
  }

  private callAddIn(name: string, operands: (Matrix | undefined)[], formula: Formula): Matrix {
    const metadata = this.functions?.find((it) => it.name === name) ?? fail("#NAME?");
    const errors = operands.flat(2).filter(isError);
    if (errors.length > 0) return [[errors.includes(BUSY) ? BUSY : errors[0]]];
    const values = argumentsFor(metadata, operands, this.blank);
    const key = JSON.stringify([name, values]);
    this.calls.push({ formula, key, metadata, arguments: values });
    return formula.answers[key] ?? [[BUSY]];
  }
}

function isBlocked(sheet: Sheet, formula: Formula): boolean {
  const area = spillArea(formula);
  if (area.rows * area.columns === 1) return false;
  const others = Object.values(sheet.formulas).filter((other) => other !== formula);
  const obstacles = [...others.map(spillArea), ...sheet.merges, ...sheet.tables.map((table) => table.area)];
  const hasConstant = sheet.constants
    .slice(area.row, area.row + area.rows)
    .some((row) => row?.slice(area.column, area.column + area.columns).some((value) => (value ?? null) !== null));
  return hasConstant || obstacles.some((other) => overlaps(other, area));
}

/** Calculates until no spill changes its size, and gives the custom function calls that have no answer yet. */
export function calculate(
  workbook: Workbook,
  functions: readonly FunctionMetadata[] | undefined,
  blank: Blank,
): Call[] {
  for (let count = 0; count < MOST_PASSES; count++) {
    const pass = new Pass(workbook, functions, blank);
    const formulas = workbook.data.sheets.flatMap((sheet) =>
      Object.values(sheet.formulas).map((it) => ({ sheet, it })),
    );
    for (const { sheet, it } of formulas) pass.resultOf(sheet, it);
    if (pass.reshaped) continue;
    const answered = pass.calls.map((call) => ({ call, answer: call.formula.answers[call.key] }));
    for (const { it } of formulas) it.answers = {};
    for (const { call, answer } of answered) if (answer) call.formula.answers[call.key] = answer;
    return answered.filter(({ answer }) => !answer).map(({ call }) => call);
  }
  throw new NotImplemented("spills that never settle");
}
