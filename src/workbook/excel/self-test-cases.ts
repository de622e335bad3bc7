import { dayOf } from "../../engine/calendar/day";
import type { Text } from "../../engine/text";
import { UNSCALED_SCENARIOS } from "../../formats/irs/scenario-tables";
import { tableFromRows } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import { sessionName } from "../session-store";
import type { Cell, Constant, SheetPlan } from "../sheet-plan";

export interface KnownCase {
  readonly name: Text;
  readonly cell: Cell;
  readonly expected: Constant;
}

const FACTOR = "EURIBOR_6M 10Y";
/** Against a delta of 100 a bp, the P&L is -300, 100, -500 and 200. */
const SHIFTS_BP = [-3, 1, -5, 2];
const DATE = dayOf(2000, 1, 7);

export const TEST_DAY: ClearingDay = {
  date: DATE,
  files: [],
  warnings: [],
  tables: [
    tableFromRows(
      { family: "irs", name: UNSCALED_SCENARIOS, source: "the self-test" },
      [
        { name: "Scenario", type: "text" },
        { name: "Date", type: "date" },
        { name: FACTOR, type: "number" },
      ],
      SHIFTS_BP.map((shiftBp, row) => [`00${row}`, DATE - SHIFTS_BP.length + row, shiftBp]),
    ),
  ],
};

/** The data sheet's cell C4, and the figure once it is changed from -5 to -7. */
export const TEST_EDIT = { row: 3, column: 2, shiftBp: -7, expected: 700 } as const;

// The scenarios' range has an empty last row on purpose.
const [PORTFOLIO, SCENARIOS] = ["$E$3:$F$3", "$E$5:$F$10"];

const constant = (name: Text, value: Constant): KnownCase => ({ name, cell: value, expected: value });
const formula = (name: Text, text: string, expected: Constant): KnownCase => ({
  name,
  cell: { formula: text, value: expected },
  expected,
});

/** The last one reads the session cell. */
export const KNOWN_CASES: readonly KnownCase[] = [
  constant({ en: "Account 000123 stays text", es: "La cuenta 000123 sigue siendo texto" }, "000123"),
  constant({ en: "Text that starts with = stays text", es: "El texto que empieza por = sigue siendo texto" }, "=1+1"),
  constant({ en: "Text like a date stays text", es: "El texto con forma de fecha sigue siendo texto" }, "2026-07-22"),
  constant({ en: "A number keeps its digits", es: "Un número conserva sus dígitos" }, 0.987302172119376),
  formula({ en: "Dates count from 1900", es: "Las fechas cuentan desde 1900" }, "=DATE(2026,7,22)", 46_225),
  // The second worst of four, and the mean of the two worst.
  formula(
    { en: "HVAR skips an empty row", es: "HVAR omite una fila vacía" },
    `=BME.HVAR(${PORTFOLIO},${SCENARIOS},0.5)`,
    300,
  ),
  formula(
    { en: "ES takes an omitted argument", es: "ES admite un argumento omitido" },
    `=BME.ES(${PORTFOLIO},${SCENARIOS},,2)`,
    400,
  ),
  formula(
    { en: "EXPECTED_SHORTFALL agrees with ES", es: "EXPECTED_SHORTFALL coincide con ES" },
    `=BME.EXPECTED_SHORTFALL(${PORTFOLIO},${SCENARIOS},,2)`,
    400,
  ),
  // The test's day has no account, which only a function that Excel really called can answer with #N/A.
  ...["IM", "INITIAL_MARGIN"].map((id) =>
    formula(
      { en: `Excel knows ${id}`, es: `Excel reconoce ${id}` },
      `=IF(ISNA(BME.${id}("NOBODY",${sessionName(TEST_DAY)})),"known","not known")`,
      "known",
    ),
  ),
  // -(-600) / 200.
  formula(
    { en: "HEDGE_RATIO gives a column", es: "HEDGE_RATIO devuelve una columna" },
    "=INDEX(BME.HEDGE_RATIO({100;-600},{50;200}),2,1)",
    3,
  ),
  // Halfway between 1 bp at one market size and 3 bp at two.
  formula(
    { en: "PSA_SURCHARGE interpolates", es: "PSA_SURCHARGE interpola" },
    "=BME.PSA_SURCHARGE(150,100,{1,2},{1,3})",
    2,
  ),
  // Bonds worth 1,010 bought for 1,000, with nothing to discount.
  formula(
    { en: "VM_REPO values a repo", es: "VM_REPO valora un repo" },
    '=BME.VM_REPO("BUY",1000,101,1000,0,46225,46232)',
    10,
  ),
  formula(
    { en: "Bad input gives an error", es: "Un dato erróneo da un error" },
    `=IF(ISERROR(BME.HVAR(${PORTFOLIO},${SCENARIOS},2)),"error","no error")`,
    "error",
  ),
  formula(
    { en: "A function finds a loaded day", es: "Una función encuentra un día cargado" },
    `=BME.HVAR(${PORTFOLIO},${sessionName(TEST_DAY)},0.75)`,
    500,
  ),
];

/** Case n stands in row n of column B, counting from 0. */
export const TEST_PLAN: SheetPlan = {
  name: "BME self-test",
  blocks: [
    {
      kind: "grid",
      row: 0,
      column: 0,
      formats: ["text", "ratio"],
      rows: KNOWN_CASES.map(({ cell }, row) => [`Case ${row + 1}`, cell]),
    },
    { kind: "grid", row: 2, column: 4, formats: ["text", "amount"], rows: [[FACTOR, 100]], input: true },
    {
      kind: "grid",
      row: 4,
      column: 4,
      formats: ["text", "bp"],
      header: ["Scenario", FACTOR],
      rows: SHIFTS_BP.map((shiftBp, row) => [`S${row}`, shiftBp]),
    },
    // Nothing is read back from these two: they show that Excel takes every kind of request that a load makes.
    { kind: "grid", row: 0, column: 4, formats: ["status"], rows: [["match"]], lastRowIsTotal: true },
    {
      kind: "chart",
      row: KNOWN_CASES.length + 1,
      column: 0,
      chart: {
        kind: "waterfall",
        title: "Self-test",
        valueLabel: "EUR",
        bars: [
          { label: "Start", value: 2, marked: true },
          { label: "Step", value: 1 },
        ],
      },
    },
  ],
};
