import type { Field, FieldType, Layout } from "../../layout";

export interface MeffstationLayout extends Layout {
  /** Section of "MEFFStation Clearing Raw Data Files" v11.30. */
  readonly section: string;
  readonly description: string;
}

type Fields = readonly Field[];

const ofType =
  (type: FieldType) =>
  (...names: string[]): Fields =>
    names.map((name) => ({ name, type }));

export const text = ofType("text");
export const number = ofType("number");
export const integer = ofType("integer");
export const date = ofType("date");
export const time = ofType("time");

export function key(...groups: Fields[]): Fields {
  return groups.flat().map((field) => ({ ...field, key: true }));
}

export function uncertain<Kind extends Field>(why: string, ...groups: (readonly Kind[])[]): Kind[] {
  return groups.flat().map((field) => ({ ...field, uncertain: why }));
}

/** MEFFStation §1.4.2: a withdrawn field keeps its place. Each is named by its position. */
export function filler(...positions: number[]): Fields {
  return positions.map((position) => ({ name: `FILLER ${position}`, type: "text", filler: true }));
}

/** How every record starts: the session, then the segment that the file's extension also names. */
function opening(segmentField: string): Fields {
  return [
    { name: "SessionDate", type: "date", required: true },
    { name: segmentField, type: "text", required: true },
  ];
}

/** For files whose key the specification does not mark, or marks on a withdrawn field. */
export const UNKEYED_SEGMENT = opening("ContractGroup");
export const UNKEYED_CCP = opening("CCPCode");
export const SEGMENT = key(UNKEYED_SEGMENT);
export const CCP = key(UNKEYED_CCP);
export const ENVIRONMENT = key(opening("EnvironmentCode"));

export const POSITION_ACCOUNT = key(text("Member", "PositionAccount"));
export const MARGIN_ACCOUNT = key(text("MarginAccountMember", "MarginAccount"));
export const COLLATERAL_ACCOUNT = key(text("CollateralAccountMember", "CollateralAccount"));
/** Older files had three-character account codes. The long code was appended later, under the same name. */
export const SHORT_MARGIN_ACCOUNT = key(text("MarginAccountMember", "MarginAccount (short)"));
export const SHORT_COLLATERAL_ACCOUNT = key(text("CollateralAccountMember", "CollateralAccount (short)"));

export function layout(section: string, name: string, description: string, ...groups: Fields[]): MeffstationLayout {
  const fields = groups.flat();
  // A record may stop early: fields are only appended (MEFFStation §1.4.1), and a spreadsheet drops empty last columns.
  const minimumFields = Math.max(fields.findLastIndex((field) => field.key) + 1, Math.ceil(fields.length / 2), 3);
  return { family: "meffstation", name, section, description, fields, minimumFields, dialect: { decimalMark: "," } };
}

/** MEFFStation §1.3.2: a field that counts the repeats of the group after it. */
export function repeating(count: string, ...groups: Fields[]): Fields {
  return [{ name: count, type: "integer", repeats: groups.flat() }];
}
