import { sum } from "../../engine/collections";
import { estimatedPnl, euroRatesOf, MARGIN_CURRENCY, revaluedPnl } from "../../engine/irs/exposure";
import { factorPosition } from "../../engine/irs/scenario-set";
import type { TailMeasure } from "../../engine/irs/tail";
import { en, es } from "../../engine/text";
import { LABELS } from "../../report/irs/labels";
import { type AccountOfDay, pnlByTrade } from "../../session/irs/trace";
import { type Heading, LinkedSheet, native, span } from "../linked-sheet";
import type { Cell, SheetPlan } from "../sheet-plan";
import type { CurrencyRisk } from "./risk-sheet";

/** Where the P&L in euros of the whole account, or of one currency, stands for each scenario. */
export interface PnlCells {
  readonly ids: readonly string[];
  readonly deltaGamma: readonly string[];
  /** Empty if nothing is revalued. */
  readonly revalued: readonly string[];
}

/** One column of a scenario sheet. */
interface Column {
  readonly heading: Heading;
  /** Above a factor's shifts: its delta and gamma. */
  readonly above?: readonly [Cell, Cell];
  cellAt(scenario: number): Cell;
}

/** The trades' P&L in the worst scenarios. Gives a currency's sum in a scenario, if that is one of them. */
function byTradeSheet(
  account: AccountOfDay,
  { rule, scenarios }: TailMeasure,
  chosen: readonly number[],
  currencies: readonly string[],
): { plan: SheetPlan; sumOf(currency: string, scenario: number): string | undefined } {
  const measure = LABELS[rule.measure];
  const sheet = new LinkedSheet(
    { en: `${measure} by trade`, es: `${measure} por operación` },
    {
      en: `Revalued P&L by trade in the worst scenarios for ${measure}`,
      es: `PyG revaluada por operación en los peores escenarios del ${measure}`,
    },
  );
  sheet.say("note", {
    en: "Engine values, in euros: each trade valued on the scenario's curves, less its value today.",
    es: "Valores del motor, en euros: cada operación valorada con las curvas del escenario, menos su valor de hoy.",
  });
  const all = pnlByTrade(account, scenarios, chosen);
  const tables = currencies.map((currency) => {
    const own = all.filter(({ trade }) => trade.currency === currency);
    const headings: Heading[] = [
      [{ en: "Trade", es: "Operación" }, "text"],
      ...chosen.map((at): Heading => [scenarios.ids[at], "amount"]),
    ];
    const table = sheet.table(
      { en: `Trades in ${currency}`, es: `Operaciones en ${currency}` },
      headings,
      own.length + 1,
      {
        lastRowIsTotal: true,
        input: "numbers",
      },
    );
    const totals = chosen.map((_, at) =>
      native(`SUM(${span(table.column(at + 1))})`, sum(own.map(({ pnl }) => pnl[at]))),
    );
    return table
      .fill([...own.map(({ name, pnl }) => [name, ...pnl]), ["Total", ...totals]])
      .row(own.length, 1, chosen.length);
  });
  return {
    plan: sheet.plan({ printedRows: 0 }),
    sumOf: (currency, scenario) => tables[currencies.indexOf(currency)][chosen.indexOf(scenario)],
  };
}

/**
 * §1.1.3: every scenario's shifts and the P&L that they give. `tails` are the whole account's and then, if it has
 * several currencies, each one's own; `cells` follow them.
 */
export function scenarioSheets(
  account: AccountOfDay,
  risks: readonly CurrencyRisk[],
  tails: readonly TailMeasure[],
): { plans: SheetPlan[]; cells: PnlCells[] } {
  const [{ rule, scenarios }] = tails;
  const { exposures } = account.margin;
  const [measure, isRevalued, isMixed] = [LABELS[rule.measure], rule.revaluation !== "none", risks.length > 1];
  const worst = [...new Set(tails.flatMap((tail) => tail.worst.map(({ position }) => position)))];
  const byTrade = isRevalued
    ? byTradeSheet(
        account,
        tails[0],
        worst,
        risks.map((risk) => risk.currency),
      )
    : undefined;

  // A formula names the columns that it needs, and finds their places once all are listed.
  const cellOf = (column: Column, scenario: number): string => table.cell(scenario, columns.indexOf(column));
  const currencyColumns = ({
    currency,
    sensitivities,
    deltas,
    gammas,
  }: CurrencyRisk): { pnl: Column[]; inputs: Column[] } => {
    const held = exposures.filter((exposure) => exposure.currency === currency);
    const shifts = sensitivities.map(({ factor, deltaPerBp, gammaPerBp2 }, at): Column => {
      const shiftsBp = scenarios.shiftsBp[factorPosition(scenarios, factor) ?? -1];
      return {
        heading: [factor, "bp"],
        above: [native(deltas[at], deltaPerBp), native(gammas[at], gammaPerBp2)],
        cellAt: (scenario) => shiftsBp?.[scenario] ?? 0,
      };
    });
    const rates = euroRatesOf(scenarios, currency);
    const rate: Column | undefined = rates && {
      heading: [{ en: `Euros for one ${currency}`, es: `Euros por ${currency}` }, "ratio"],
      cellAt: (at) => rates[at],
    };
    const ends = [shifts[0], shifts[shifts.length - 1]];
    const [estimated, revalued] = [estimatedPnl(held, scenarios), isRevalued && revaluedPnl(held, scenarios)];
    const of =
      isMixed || currency !== MARGIN_CURRENCY
        ? { en: ` of ${currency} trades`, es: ` de las operaciones en ${currency}` }
        : "";
    const deltaGamma: Column = {
      heading: [{ en: en`Delta-gamma P&L${of}`, es: es`PyG delta-gamma${of}` }, "amount"],
      cellAt(scenario) {
        const moves = span(ends.map((end) => cellOf(end, scenario)));
        const [delta, gamma] = [0, 1].map((row) => span(ends.map((end) => head.cell(row, columns.indexOf(end)))));
        const pnl = `SUMPRODUCT(${delta},${moves})+SUMPRODUCT(${gamma},${moves},${moves})/2`;
        return native(rate ? `(${pnl})*${cellOf(rate, scenario)}` : pnl, estimated[scenario]);
      },
    };
    const inFull: Column | false = revalued && {
      heading: [{ en: en`Revalued P&L${of} (engine)`, es: es`PyG revaluada${of} (motor)` }, "amount"],
      cellAt(scenario) {
        const total = byTrade?.sumOf(currency, scenario);
        return total ? native(total, revalued[scenario]) : revalued[scenario];
      },
    };
    return { pnl: inFull ? [deltaGamma, inFull] : [deltaGamma], inputs: rate ? [rate, ...shifts] : shifts };
  };
  const parts = risks.map(currencyColumns);
  const totals = (isMixed ? parts[0].pnl : []).map((_, kind): Column => {
    const values = (kind === 0 ? estimatedPnl : revaluedPnl)(exposures, scenarios);
    return {
      heading: [
        kind === 0 ? { en: "Delta-gamma P&L", es: "PyG delta-gamma" } : { en: "Revalued P&L", es: "PyG revaluada" },
        "amount",
      ],
      cellAt: (at) => native(parts.map(({ pnl }) => cellOf(pnl[kind], at)).join("+"), values[at]),
    };
  });
  const id: Column = {
    heading: [{ en: "Scenario", es: "Escenario" }, "text"],
    above: ["Delta", "Gamma"],
    cellAt: (at) => scenarios.ids[at],
  };
  const columns: Column[] = [
    id,
    ...totals,
    ...parts.flatMap(({ pnl }) => pnl),
    ...parts.flatMap(({ inputs }) => inputs),
  ];

  const kind = rule.measure === "hvar" ? "unscaled" : "scaled";
  const sheet = new LinkedSheet(
    { en: `${measure} scenarios`, es: `Escenarios del ${measure}` },
    {
      en: `The ${kind} shifts of CSCENARIOS, in bp, and their P&L in euros`,
      es: `Los desplazamientos ${rule.measure === "hvar" ? "sin escalar" : "escalados"} de CSCENARIOS, en pb, y su PyG en euros`,
    },
  );
  const head = sheet.list(
    { en: "From the sheet Sensitivities", es: "De la hoja Sensibilidades" },
    columns.map(({ heading, above }) => (above && heading !== id.heading ? heading : ["", "text"])),
    [0, 1].map((row) => columns.map(({ above }) => above?.[row] ?? null)),
  );
  const table = sheet.table(
    {
      en: "P&L = sum of delta x shift + gamma / 2 x shift², §1.1.3",
      es: "PyG = suma de delta x desplazamiento + gamma / 2 x desplazamiento², §1.1.3",
    },
    columns.map(({ heading }) => heading),
    scenarios.ids.length,
    { input: "numbers" },
  );
  table.fill(scenarios.ids.map((_, scenario) => columns.map((column) => column.cellAt(scenario))));
  const cells = [...(isMixed ? [totals] : []), ...parts.map(({ pnl }) => pnl)].map((own): PnlCells => {
    const [deltaGamma, revalued = []] = own.map((column) => table.column(columns.indexOf(column)));
    return { ids: table.column(0), deltaGamma, revalued };
  });
  return { plans: [sheet.plan({ printedRows: 0 }), ...(byTrade ? [byTrade.plan] : [])], cells };
}
