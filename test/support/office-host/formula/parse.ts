import { parseArea, splitAddress, type Area } from "../area";
import { NotImplemented, refuseUnless } from "../errors";
import type { Matrix } from "../values";

export type Node =
  | { kind: "constant"; value: Matrix }
  | { kind: "omitted" }
  | { kind: "reference"; sheet?: string; area: Area; isSpill: boolean }
  | { kind: "name"; name: string }
  | { kind: "call"; name: string; operands: Node[] }
  | { kind: "operator"; operator: string; left: Node; right: Node };

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const REFERENCE = String.raw`(?:'(?:[^']|'')+'!|\w+!)?${CELL}(?::${CELL}|#)?(?![\w.(])`;
const TOKEN = new RegExp(
  String.raw`\s*("(?:[^"]|"")*"|${REFERENCE}|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?|[A-Z_][\w.]*|<>|<=|>=|[-+*/^&=<>%(),;{}])\s*`,
  "giy",
);
/** Loosest first. A sign binds tighter than all of them, so -2^2 is 4. */
const LEVELS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const constant = (value: string | number | boolean): Node => ({ kind: "constant", value: [[value]] });

function literal(token: string): string | number | boolean | undefined {
  if (token.startsWith('"')) {
    refuseUnless(token.length <= 257, "A text in a formula holds 255 characters");
    return token.slice(1, -1).replaceAll('""', '"');
  }
  if (/^(true|false)$/i.test(token)) return token.toLowerCase() === "true";
  return Number.isNaN(Number(token)) ? undefined : Number(token);
}

class Parser {
  private position = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly formula: string,
  ) {}

  whole(): Node {
    const node = this.expression();
    this.expect(this.position === this.tokens.length);
    return node;
  }

  private expect(condition: unknown): asserts condition {
    refuseUnless(condition, `There is a problem with the formula ${this.formula}`);
  }

  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.tokens[this.position]) ? this.tokens[this.position++] : undefined;
  }

  private expression(level: number = 0): Node {
    if (level === LEVELS.length) return this.signed();
    let left = this.expression(level + 1);
    for (let operator; (operator = this.take(...LEVELS[level]));) {
      left = { kind: "operator", operator, left, right: this.expression(level + 1) };
    }
    return left;
  }

  private signed(): Node {
    if (this.take("+")) return this.signed();
    if (this.take("-")) return { kind: "operator", operator: "-", left: constant(0), right: this.signed() };
    const left = this.operand();
    return this.take("%") ? { kind: "operator", operator: "/", left, right: constant(100) } : left;
  }

  private operand(): Node {
    if (this.take("{")) return this.array();
    if (this.take("(")) {
      const inner = this.expression();
      this.expect(this.take(")"));
      return inner;
    }
    const token = this.tokens[this.position++];
    this.expect(token);
    const value = literal(token);
    if (value !== undefined) return constant(value);
    if (this.take("(")) return { kind: "call", name: token.toUpperCase(), operands: this.operands() };
    const { sheet, cells } = splitAddress(token);
    const area = parseArea(cells.replace(/#$/, ""));
    if (area) return { kind: "reference", sheet, area, isSpill: cells.endsWith("#") };
    this.expect(/^\w/.test(token));
    return { kind: "name", name: token };
  }

  private operands(): Node[] {
    const operands: Node[] = [];
    if (this.take(")")) return operands;
    do operands.push([",", ")"].includes(this.tokens[this.position]) ? { kind: "omitted" } : this.expression());
    while (this.take(","));
    this.expect(this.take(")"));
    return operands;
  }

  private array(): Node {
    const value: Matrix = [[]];
    for (let separator: string | undefined = ","; separator !== "}"; separator = this.take(",", ";", "}")) {
      this.expect(separator);
      if (separator === ";") value.push([]);
      const item = literal((this.take("-") ?? "") + this.tokens[this.position++]);
      this.expect(item !== undefined);
      value.at(-1)!.push(item);
    }
    this.expect(value.every((row) => row.length === value[0].length));
    return { kind: "constant", value };
  }
}

const parsed = new Map<string, Node>();

export function parseFormula(formula: string): Node {
  if (!parsed.has(formula)) {
    refuseUnless(formula.length <= 8192, "A formula holds 8,192 characters");
    const matches = [...formula.slice(1).matchAll(TOKEN)];
    if (matches.map(([text]) => text).join("") !== formula.slice(1))
      throw new NotImplemented(`the syntax of ${formula}`);
    parsed.set(
      formula,
      new Parser(
        matches.map(([, token]) => token),
        formula,
      ).whole(),
    );
  }
  return parsed.get(formula)!;
}
