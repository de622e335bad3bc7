import { InputError } from "../../engine/input-error";
import type { XmlElement } from "./xml";

/** One value of a report, by the path that a layout would give it. */
export interface Fact {
  readonly path: string;
  readonly value: string;
  readonly line: number;
}

export interface ReportRow {
  readonly facts: readonly Fact[];
  readonly line: number;
}

/** FIX's name-and-value elements: the attribute that says what it is, and the one that holds it. */
const PAIRS = new Map<string, readonly [string, string]>([
  ["Pty", ["R", "ID"]],
  ["PtyDetl", ["R", "ID"]],
  ["MgnAmtDet", ["R", "ID"]],
  ["Sub", ["Typ", "ID"]],
  ["Stip", ["Typ", "Val"]],
  ["Evt", ["EventTyp", "Txt"]],
]);
/** Each of these gives a row of its own. */
const AMOUNTS = new Set(["MgnAmt", "CollAmt", "PayCol", "RiskLmtTyp"]);
/** The same in every report: the message type, the sender and the kind of code. */
const CONSTANT = /^Hdr@(MsgTyp|SID)$|@Src$/;

function factsOf(element: XmlElement, parentPath: string): Fact[] {
  const [kind, content] = PAIRS.get(element.name) ?? [];
  const step = kind ? `${element.name}[${element.attributes[kind] ?? ""}]` : element.name;
  const path = parentPath === "" ? step : `${parentPath}/${step}`;
  const own = Object.entries(element.attributes)
    .filter(([name]) => name !== kind)
    .map(([name, value]) => ({ path: name === content ? path : `${path}@${name}`, value, line: element.line }));
  if (element.text !== "") own.push({ path, value: element.text, line: element.line });
  // ReltdPtyDetl only wraps a party's details.
  const childPath = element.name === "ReltdPtyDetl" ? parentPath : path;
  const facts = [...own, ...element.children.flatMap((child) => factsOf(child, childPath))];
  return facts.filter((fact) => !CONSTANT.test(fact.path));
}

/** The amount's row, then one for each member in its breakdown, which leaves the total out so that sums stay right. */
function amountRows(amount: XmlElement): ReportRow[] {
  const isBreakdown = (child: XmlElement): boolean => child.name === "MgnAmtDet";
  const facts = factsOf({ ...amount, children: amount.children.filter((child) => !isBreakdown(child)) }, "");
  const codes = facts.filter((fact) => fact.path !== `${amount.name}@Amt`);
  const breakdown = amount.children.filter(isBreakdown);
  return [
    { facts, line: amount.line },
    ...breakdown.map((part) => ({ facts: [...codes, ...factsOf(part, amount.name)], line: part.line })),
  ];
}

/** A report may list several accounts or entities. Each starts where a role comes round again. */
function partyRows(parties: readonly XmlElement[], file: string): ReportRow[] {
  const groups: XmlElement[][] = [];
  for (const party of parties) {
    const current = groups.at(-1);
    if (current?.every((other) => other.attributes.R !== party.attributes.R)) current.push(party);
    else groups.push([party]);
  }
  const roles = (group: XmlElement[]): string => group.map((party) => party.attributes.R).join();
  const odd = groups.find((group) => roles(group) !== roles(groups[0]));
  if (odd) {
    const reason = {
      en: "the report repeats only some of its party roles, so it is unclear which parties belong together",
      es: "el informe repite solo algunos roles de las partes, por lo que no se sabe qué partes van juntas",
    };
    throw new InputError(reason, { file, line: odd[0].line });
  }
  return groups.map((group) => ({ facts: group.flatMap((party) => factsOf(party, "")), line: group[0].line }));
}

/** A report as rows: one for each amount or account in it, each with what the whole report says. */
export function reportRows(report: XmlElement, file: string): ReportRow[] {
  const amounts = report.children.filter((child) => AMOUNTS.has(child.name));
  const parties = report.children.filter((child) => child.name === "PtyDetl");
  const others = report.children.filter((child) => !AMOUNTS.has(child.name) && child.name !== "PtyDetl");
  const common = factsOf({ ...report, name: "", children: others }, "");
  const rows = [...amounts.flatMap(amountRows), ...partyRows(parties, file)];
  if (rows.length === 0) return [{ facts: common, line: report.line }];
  return rows.map((row) => ({ facts: [...common, ...row.facts], line: row.line }));
}
