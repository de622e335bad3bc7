import { RETURNS, SCALED_RETURNS } from "../../src/functions";
import type { ClearingDay } from "../../src/session/clearing-day";
import { marginOf } from "../../src/session/irs/account-margin";
import { irsAccounts } from "../../src/session/irs/accounts";
import { scenariosOf } from "../../src/session/irs/scenarios";
import { stressOf } from "../../src/session/irs/stress";
import { expectAmount, historyRange } from "./expected";

function without(day: ClearingDay, ...names: string[]): ClearingDay {
  return { ...day, tables: day.tables.filter((table) => !names.includes(table.name)) };
}

/** What both packs must give. */
export function describePack(load: () => Promise<ClearingDay>, expected: any, historyPath: string) {
  let fromTrades: ClearingDay;
  let fromSensitivities: ClearingDay;
  beforeAll(async () => {
    const day = await load();
    fromTrades = without(day, "CTOTALINITIALMARGIN", "CWORSTSCENARIOS", "CLIQUIDMARGIN", "CSENSITIVITY");
    fromSensitivities = without(day, "CCOUPONS", "CCURVES");
  });

  test("has the expected accounts", () => {
    expect(irsAccounts(fromTrades)).toEqual(expected.accounts.map((figures: any) => figures.account).sort());
  });

  describe.each<any>(expected.accounts)("$account", (figures) => {
    test("every step of the margin comes from the trades, with BME's results removed", () => {
      const margin = marginOf(fromTrades, figures.account);
      expect([margin.hvar!.rule.size, margin.es!.rule.size, margin.gaps]).toEqual([
        expected.hvarRank,
        expected.esCount,
        [],
      ]);
      expectAmount(margin.hvar!.value, figures.hvar);
      expectAmount(margin.es!.value, figures.es);
      for (const step of ["npv", "baseIm", "psa", "totalIm"] as const) expectAmount(margin[step], figures[step]);
    });

    test("revaluing every scenario", () => {
      const margin = marginOf(fromTrades, figures.account, { revalue: "all" });
      expectAmount(margin.hvar!.value, figures.hvarAllRevalued);
      expectAmount(margin.es!.value, figures.esAllRevalued);
    });

    test("delta-gamma, from our sensitivities and from BME's", () => {
      for (const margin of [
        marginOf(fromTrades, figures.account, { revalue: "none" }),
        marginOf(fromSensitivities, figures.account),
      ]) {
        expectAmount(margin.hvar!.value, figures.hvarDeltaGamma);
        expectAmount(margin.es!.value, figures.esDeltaGamma);
      }
    });

    test("the stress test", () => {
      const [worst] = stressOf(fromTrades, figures.account).outcomes;
      expect(worst.id).toBe(figures.worstStress);
      expectAmount(worst.pnl, figures.worstStressPnl);
    });
  });

  test("the history gives both shift columns to their printed decimals", () => {
    const unscaled = RETURNS(historyRange(historyPath), 5);
    const scenarios = scenariosOf(fromTrades);
    for (const [[header, ...rows], set] of [
      [unscaled, scenarios.unscaled!],
      [SCALED_RETURNS(unscaled, expected.decay), scenarios.scaled!],
    ] as const) {
      expect(rows.map((row) => row[0])).toEqual(set.ids);
      expect([...header.slice(1)].sort()).toEqual([...set.factors].sort());
      let worstGapBp = 0;
      set.factors.forEach((factor, position) => {
        const column = header.indexOf(factor);
        rows.forEach(
          (row, scenario) =>
            (worstGapBp = Math.max(worstGapBp, Math.abs((row[column] as number) - set.shiftsBp[position][scenario]))),
        );
      });
      // The files print fractions to seven decimals, so rounding is at most 0.0005 bp.
      expect(worstGapBp).toBeLessThan(0.0005 + 1e-9);
    }
  });
}
