import type { Reading } from "../../engine/readings/reading";
import { joinTexts, type Text } from "../../engine/text";
import { hasFamily } from "../../session/clearing-day";
import { FileSet } from "../../session/listed/file-set";
import type { Settings } from "../../session/settings";
import type { Findings, Reconciler } from "../check";
import { unchecked } from "../compare";
import { checkArrayMargin } from "./array-margin";
import { checkCashMovements, checkMemberMargins } from "./cash-movements";
import { checkCollateral } from "./collateral";
import { checkCollateralAccounts } from "./collateral-accounts";
import { LISTED_COVERAGE } from "./coverage";
import { checkDailySettlement } from "./daily-settlement";
import {
  ARRAY_READINGS,
  CASH_READINGS,
  COLLATERAL_READINGS,
  DAILY_READINGS,
  FIXML_CASH_READINGS,
  SCENARIO_READINGS,
} from "../../engine/readings/listed";
import { checkScenarioMargin } from "./scenario-margin";
import { checkSettlement } from "./settlement";
import { checkSettlementInCash } from "./settlement-cash";
import { Worksheet } from "../worksheet";

type Checker = (sheet: Worksheet, files: FileSet) => void;

interface Subject {
  readonly title: Text;
  readonly readings: readonly Reading[];
  readonly checkers: readonly Checker[];
}

const inEachSegment =
  (check: Checker): Checker =>
  (sheet, files) =>
    files.segments().forEach((segment) => check(sheet, segment));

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
      title: { en: "Array margin, MEFFCOM2 (inferred)", es: "Garantía por matrices, MEFFCOM2 (inferida)" },
      readings: ARRAY_READINGS,
      checkers: [inEachSegment(checkArrayMargin)],
    },
    {
      title: { en: "Scenario margin (inferred)", es: "Garantía por escenarios (inferida)" },
      readings: SCENARIO_READINGS,
      checkers: [inEachSegment(checkScenarioMargin)],
    },
    { title: COLLATERAL, readings: COLLATERAL_READINGS, checkers: [checkCollateral] },
    {
      title: CASH,
      readings: CASH_READINGS,
      checkers: [
        inEachSegment(checkSettlement),
        checkCollateralAccounts,
        checkSettlementInCash,
        checkCashMovements,
        checkMemberMargins,
      ],
    },
  ],
  fixml: [
    { title: joinTexts([COLLATERAL, "(FIXML)"]), readings: COLLATERAL_READINGS, checkers: [checkCollateral] },
    {
      title: joinTexts([CASH, "(FIXML)"]),
      readings: FIXML_CASH_READINGS,
      checkers: [checkCollateralAccounts, checkCashMovements],
    },
  ],
};

function warningsOf(files: FileSet): Text[] {
  const { day, family } = files;
  const names = day.tables.filter((table) => table.family === family && table.rowCount > 0).map((table) => table.name);
  const onlyRead = names.filter((name) => !LISTED_COVERAGE[family][name]).join(", ");
  const warnings: Text[] = [];
  if (files.where("CSTATUS", { FileStatus: "1" }).length > 0) {
    warnings.push({
      en: "CSTATUS says that these files were taken during the session, so their prices and positions may not agree.",
      es: "CSTATUS indica que estos ficheros son de mitad de sesión, así que sus precios y posiciones pueden no cuadrar.",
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

function findingsOf(files: FileSet, settings: Settings): Findings[] {
  const all = SUBJECTS[files.family].map(({ title, readings, checkers }) => {
    const sheet = new Worksheet(title, readings, settings);
    for (const check of checkers) check(sheet, files);
    return sheet.findings();
  });
  // A subject with no check is left out, but the files that it lacks are still named.
  const findings = all.filter(({ checks }) => checks.length > 0);
  const missing = all.filter(({ checks }) => checks.length === 0).flatMap((subject) => subject.missing);
  const last = findings.pop() ?? nothingChecked(files.family);
  return [
    ...findings,
    { ...last, missing: [...last.missing, ...missing], warnings: [...last.warnings, ...warningsOf(files)] },
  ];
}

/** Listed derivatives, collateral and cash, from MEFFStation files and FIXML reports. */
export const reconcile: Reconciler = (day, settings) =>
  (["meffstation", "fixml"] as const)
    .filter((family) => hasFamily(day, family))
    .flatMap((family) => findingsOf(new FileSet(day, family), settings));
