import { groupBy } from "../../engine/collections";
import {
  ARRAY_READINGS,
  CASH_READINGS,
  COLLATERAL_READINGS,
  DAILY_READINGS,
  DEFERRAL_READINGS,
  DELIVERY_READINGS,
  FIXML_CASH_READINGS,
  RISK_TEST_READINGS,
  SCENARIO_READINGS,
  SECOND_TIER_READINGS,
} from "../../engine/readings/listed";
import type { Reading } from "../../engine/readings/reading";
import { joinTexts, type Text } from "../../engine/text";
import { MEFFSTATION_LAYOUTS } from "../../formats/meffstation/layouts";
import { type ClearingDay, hasFamily } from "../../session/clearing-day";
import { FileSet } from "../../session/listed/file-set";
import { secondTierOf } from "../../session/listed/file-views";
import type { Settings } from "../../session/settings";
import type { Findings, Reconciler } from "../check";
import { unchecked } from "../compare";
import type { Coverage } from "../coverage";
import { checkFilesPresent, untakenFigures } from "../gaps";
import { TakenCells } from "../taken-cells";
import { Worksheet } from "../worksheet";
import { checkAccounts } from "./account-ties";
import { checkArrayMargin } from "./array-margin";
import { checkCashMovements } from "./cash-movements";
import { checkCollateral } from "./collateral";
import { checkCollateralAccounts } from "./collateral-accounts";
import { LISTED_COVERAGE } from "./coverage";
import { checkDailySettlement } from "./daily-settlement";
import { DEFERRAL_TIES } from "./deferral";
import { checkDeliveries } from "./deliveries";
import { checkFees } from "./fees";
import { checkAgainstIrs } from "./irs-ties";
import { checkMarginCalls } from "./margin-calls";
import { checkMemberMargins } from "./member-margins";
import { checkPledgeTies } from "./pledge-ties";
import { checkPositions } from "./positions";
import { checkPreviousDay } from "./previous-day";
import { checkRiskTests } from "./risk-tests";
import { checkScenarioMargin } from "./scenario-margin";
import { checkGasSettlement, checkSettlement } from "./settlement";
import { checkSettlementInCash } from "./settlement-cash";
import { checkTies, type Ties } from "./ties";
import { TRADE_TIES } from "./trade-ties";
import { checkTwins } from "./twins";

type Checker = (sheet: Worksheet, files: FileSet, previous?: ClearingDay) => void;

interface Subject {
  readonly title: Text;
  readonly readings: readonly Reading[];
  readonly checkers: readonly Checker[];
}

const inEachSegment =
  (check: Checker): Checker =>
  (sheet, files, previous) =>
    files.segments().forEach((segment) => check(sheet, segment, previous));

const tying = (ties: Ties): Checker => inEachSegment((sheet, segment) => checkTies(sheet, segment, ties));

/** MEFFStation §15: each calculation is repeated for position accounts if its results were given. */
function checkSecondTier(sheet: Worksheet, segment: FileSet): void {
  const view = secondTierOf(segment);
  const isGiven = (...names: string[]): boolean => names.some((name) => view.rows(name).length > 0);
  if (isGiven("CINIMARGINCALC")) checkArrayMargin(sheet, view);
  if (isGiven("CTOTALINITIALMARGIN", "CINIMARGINCALCSCENARIO", "CMARGINFLOORCALC")) checkScenarioMargin(sheet, view);
  if (isGiven("CACCOUNTSETTL", "CACCOUNTSETTLCCY")) checkSettlement(sheet, view);
}

const SEGMENT_FILES = MEFFSTATION_LAYOUTS.filter(({ fields }) => fields[1].name === "ContractGroup").map(
  ({ name }) => name,
);

function checkFiles(sheet: Worksheet, files: FileSet): void {
  const check = (set: FileSet, coverages: [string, Coverage][] = []): void => {
    // An optional file that came empty, beside those that it goes with, was cut short.
    const stated = coverages.map(([name, coverage]) => [
      name,
      set.has(name) && coverage.optionalWith ? { ...coverage, expectedWith: coverage.optionalWith } : coverage,
    ]);
    checkFilesPresent(sheet, set, Object.fromEntries(stated));
  };
  const isOfSegment = (name: string): boolean => files.family === "meffstation" && SEGMENT_FILES.includes(name);
  const bySegment = groupBy(Object.entries(LISTED_COVERAGE[files.family]), ([name]) => isOfSegment(name));
  for (const segment of files.segments()) check(segment, bySegment.get(true));
  check(files, bySegment.get(false));
}

const ACCOUNTS = { en: "Accounts and files", es: "Cuentas y ficheros" };
const COLLATERAL = { en: "Collateral", es: "Colateral" };
const CASH = { en: "Settlement and cash", es: "Liquidación y efectivo" };

const SUBJECTS: Readonly<Record<FileSet["family"], readonly Subject[]>> = {
  meffstation: [
    {
      title: { en: "Variation margin and premiums", es: "Pérdidas y ganancias y primas" },
      readings: DAILY_READINGS,
      checkers: [inEachSegment(checkDailySettlement)],
    },
    {
      title: { en: "Positions and trades", es: "Posiciones y operaciones" },
      readings: [],
      checkers: [inEachSegment(checkPositions), tying(TRADE_TIES), inEachSegment(checkPreviousDay)],
    },
    {
      title: { en: "Deliveries", es: "Entregas" },
      readings: DELIVERY_READINGS,
      checkers: [inEachSegment(checkDeliveries)],
    },
    {
      title: { en: "Deferral and dividends (inferred)", es: "Diferimiento y dividendos (inferidos)" },
      readings: DEFERRAL_READINGS,
      checkers: [tying(DEFERRAL_TIES)],
    },
    {
      title: { en: "Array margin, MEFFCOM2 (inferred)", es: "Garantía por matrices, MEFFCOM2 (inferida)" },
      readings: ARRAY_READINGS,
      checkers: [inEachSegment(checkArrayMargin)],
    },
    {
      title: { en: "Scenario margin (inferred)", es: "Garantía por escenarios (inferida)" },
      readings: SCENARIO_READINGS,
      checkers: [inEachSegment(checkScenarioMargin)],
    },
    {
      title: { en: "Second-tier register (inferred)", es: "Registro de detalle (inferido)" },
      readings: SECOND_TIER_READINGS,
      checkers: [inEachSegment(checkSecondTier)],
    },
    {
      title: { en: "Back tests and stress tests", es: "Pruebas retrospectivas y de estrés" },
      readings: RISK_TEST_READINGS,
      checkers: [inEachSegment(checkRiskTests)],
    },
    { title: COLLATERAL, readings: COLLATERAL_READINGS, checkers: [checkCollateral, checkPledgeTies] },
    {
      title: CASH,
      readings: CASH_READINGS,
      checkers: [
        ...[checkSettlement, checkGasSettlement, checkFees].map(inEachSegment),
        checkCollateralAccounts,
        checkSettlementInCash,
        checkMarginCalls,
        checkCashMovements,
        checkMemberMargins,
      ],
    },
    { title: ACCOUNTS, readings: [], checkers: [checkAccounts, checkFiles] },
  ],
  fixml: [
    {
      title: joinTexts([COLLATERAL, "(FIXML)"]),
      readings: COLLATERAL_READINGS,
      checkers: [checkCollateral, checkPledgeTies],
    },
    {
      title: joinTexts([CASH, "(FIXML)"]),
      readings: FIXML_CASH_READINGS,
      checkers: [
        checkCollateralAccounts,
        checkAgainstIrs,
        checkTwins,
        checkMarginCalls,
        checkCashMovements,
        checkMemberMargins,
      ],
    },
    { title: joinTexts([ACCOUNTS, "(FIXML)"]), readings: [], checkers: [checkAccounts, checkFiles] },
  ],
};

function warningsOf(files: FileSet): Text[] {
  const { day, family } = files;
  const names = day.tables.filter((table) => table.family === family && table.rowCount > 0).map((table) => table.name);
  const isUsed = ({ use, checked, input }: Coverage = { how: "" }): boolean => Boolean(use ?? checked ?? input);
  const onlyRead = names.filter((name) => !isUsed(LISTED_COVERAGE[family][name])).join(", ");
  const warnings: Text[] = [];
  if (files.where("CSTATUS", { FileStatus: "1" }).length > 0) {
    warnings.push({
      en: "CSTATUS says that these files were taken during the session, so their prices and positions may not agree.",
      es: "CSTATUS indica que estos ficheros son de mitad de sesión, por lo que sus precios y posiciones pueden no cuadrar.",
    });
  }
  if (onlyRead)
    warnings.push({ en: `Read and not checked: ${onlyRead}.`, es: `Leídos y no comprobados: ${onlyRead}.` });
  return warnings;
}

/** Files that were given must never pass for files that were checked. */
function nothingChecked(family: FileSet["family"]): Findings {
  const subject =
    family === "fixml"
      ? { en: "FIXML reports", es: "Informes FIXML" }
      : { en: "MEFFStation files", es: "Ficheros de MEFFStation" };
  const why = {
    en: "Nothing was checked: these files hold no figure that can be recomputed from the others.",
    es: "No se ha comprobado nada: estos ficheros no tienen cifras que se puedan recalcular con los demás.",
  };
  return {
    subject,
    checks: [unchecked({ account: "", measure: subject }, why)],
    parameters: [],
    readings: [],
    missing: [],
    warnings: [],
  };
}

function findingsOf(files: FileSet, settings: Settings, previous: ClearingDay | undefined): Findings[] {
  const taken = new TakenCells(files.day);
  const all = SUBJECTS[files.family].map(({ title, readings, checkers }, place, { length }) => {
    const sheet = new Worksheet(title, readings, settings, taken);
    for (const check of checkers) check(sheet, files, previous);
    if (place === length - 1) sheet.add(untakenFigures(taken, files.family, LISTED_COVERAGE[files.family]));
    return sheet.findings();
  });
  // Lists of accounts that agree with each other vouch for no figure.
  const hasFigures = all.some(({ checks }, place) =>
    checks.some(({ status }) => status !== "match" || place < all.length - 1),
  );
  // A subject with nothing to show is left out, but the files that it lacks are still named.
  const findings = all.filter(({ checks, alerts = [] }) => hasFigures && checks.length + alerts.length > 0);
  const named = new Set(findings.flatMap(({ missing }) => missing.map(({ file }) => file)));
  const missing = all.filter((subject) => !findings.includes(subject)).flatMap((subject) => subject.missing);
  const last = findings.pop() ?? nothingChecked(files.family);
  const further = missing.filter(({ file }) => !named.has(file));
  return [
    ...findings,
    { ...last, missing: [...last.missing, ...further], warnings: [...last.warnings, ...warningsOf(files)] },
  ];
}

/** Listed derivatives, collateral and cash, from MEFFStation files and FIXML reports. */
export const reconcile: Reconciler = (day, settings, previous) =>
  (["meffstation", "fixml"] as const)
    .filter((family) => hasFamily(day, family))
    .flatMap((family) => findingsOf(new FileSet(day, family), settings, previous));
