import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isoDay, parseIsoDay } from "../../../../src/engine/calendar/day";
import { groupBy } from "../../../../src/engine/collections";
import { compileBook } from "../../../../src/engine/rates/compiled-book";
import type { Market } from "../../../../src/engine/rates/market";
import { multiplierFromFixings } from "../../../../src/engine/rates/overnight";
import { buildSwap } from "../../../../src/engine/rates/swap";
import type { Trade } from "../../../../src/engine/rates/trade";
import { valueTrade } from "../../../../src/engine/rates/trade-value";
import { marketOf } from "../../../../src/session/irs/valuation/market";
import { tradesOf } from "../../../../src/session/irs/valuation/trades";
import { loadTexts, textOfRows } from "../../../support/sample";

/** On notionals of 100 million. */
const TENTH_OF_A_CENT = 0.001;

function expectWithin(actual: number, expected: number, allowed = TENTH_OF_A_CENT) {
  if (!(Math.abs(actual - expected) <= allowed)) expect(actual).toBe(expected);
}

/** As BME might list a compounded payment or an FRA: one row, with the detail left to COPINIRSFRA. */
function oneRowEach({ header, coupons }: any) {
  if (header.ContractCode.startsWith("FRA")) return [coupons[1]];
  const payments = groupBy<any, string>(coupons, (row) => row.Leg_Side + row["Payment date"]);
  return [...payments.values()].map((rows) => ({ ...rows[0], endDate: rows.at(-1).endDate }));
}

describe.each([
  ["ordinary", "linear-zero"],
  ["negative-rates", "linear-zero"],
  ["log-linear", "log-linear-discount"],
])("QuantLib's %s market", (name, interpolation) => {
  const fixture = JSON.parse(readFileSync(join(__dirname, `../../../fixtures/quantlib/${name}.json`), "utf8"));
  const scenario = {
    ids: ["twisted"],
    factors: Object.keys(fixture.scenarioBp),
    shiftsBp: Object.values<number>(fixture.scenarioBp).map((shiftBp) => Float64Array.of(shiftBp)),
  };
  const fileRows = (rowsOf: (trade: any) => any[]) =>
    fixture.trades.flatMap((trade: any) =>
      rowsOf(trade).map((row) => ({ PositionAccount: "A", ...trade.header, ...row })),
    );
  const COPINIRSFRA = fileRows((trade) => [trade.position]);
  const CCOUPONS = fileRows(({ coupons, flows }) =>
    coupons.map((row: any) => ({
      ...row,
      "Discount factor": flows.find(([day]: any) => day === row["Payment date"])?.[2] ?? "",
    })),
  );

  function load(positionFiles: Record<string, any[]>) {
    const { CCURVES, CFIXING, CCALENDAR } = fixture;
    const files = Object.entries<any[]>({ CCURVES, CFIXING, CCALENDAR, ...positionFiles });
    const text = (file: string, rows: any[]) =>
      textOfRows(
        file,
        rows.map((row) => ({ rptName: file, rptSessionDate: fixture.day, ...row })),
      );
    return loadTexts(
      Object.fromEntries(files.filter(([, rows]) => rows.length > 0).map(([file, rows]) => [file, text(file, rows)])),
    );
  }

  describe.each([
    ["CCOUPONS alone", { CCOUPONS }],
    ["COPINIRSFRA alone", { COPINIRSFRA }],
    ["both files", { CCOUPONS, COPINIRSFRA }],
    ["both files, one row a payment", { CCOUPONS: fileRows(oneRowEach), COPINIRSFRA }],
  ])("from %s", (_, files) => {
    let market: Market;
    let trades: readonly Trade[];
    beforeAll(async () => {
      const day = await load(files);
      [market, trades] = [marketOf(day, { interpolation } as any), tradesOf(day)];
      expect(trades).toHaveLength(fixture.trades.length);
    });

    test.each<[string, any]>(fixture.trades.map((trade: any) => [trade.header["CCP Trade Id"], trade]))(
      "%s",
      (id, expected) => {
        const trade = trades.find((candidate) => candidate.id === id)!;
        const value = valueTrade(trade, market);
        const flows = [...value.flows].sort(
          (left, right) => left.flow.paymentDay - right.flow.paymentDay || left.amount - right.amount,
        );
        expect(flows.map(({ flow }) => isoDay(flow.paymentDay))).toEqual(expected.flows.map(([day]: any) => day));
        flows.forEach((flow, position) => {
          expectWithin(flow.amount, expected.flows[position][1]);
          expectWithin(flow.discountFactor, expected.flows[position][2], 1e-13);
        });
        expectWithin(value.npv, expected.npv);

        const book = compileBook([trade], market);
        expectWithin(book.npv, expected.npv);
        expectWithin(book.revalue(scenario)[0], expected.scenarioPnl);
        const ours = new Map(book.sensitivities().map((sensitivity) => [sensitivity.factor, sensitivity]));
        for (const factor of scenario.factors) {
          const [delta, gamma] = expected.sensitivities[factor] ?? [0, 0];
          // QuantLib's are central differences of 1 bp, which are off by about (years x 1 bp)² / 6.
          expectWithin(ours.get(factor)?.deltaPerBp ?? 0, delta, 0.001 + 1e-6 * Math.abs(delta));
          expectWithin(ours.get(factor)?.gammaPerBp2 ?? 0, gamma, 0.0001);
        }
      },
    );
  });

  test("the interpolation is detected from the coupons' discount factors", async () => {
    expect(marketOf(await load({ CCOUPONS })).interpolation).toBe(interpolation);
  });

  test("the overnight multiplier comes out of the fixings", async () => {
    const day = await load({ CCOUPONS });
    const running = tradesOf(day)
      .flatMap((trade) => valueTrade(trade, marketOf(day)).flows.flatMap(({ periods }) => periods))
      .filter(({ source }) => source === "multiplier");
    expect(running.length).toBeGreaterThan(0);
    for (const { period, multiplier } of running)
      expectWithin(multiplierFromFixings(period, marketOf(day))!, multiplier!, 1e-14);
  });

  test.each<any>(fixture.parRates)("par rate of $contractCode", async ({ contractCode, start, rate }) => {
    const market = marketOf(await load({}), { interpolation } as any);
    const swap = buildSwap({ contractCode, side: "pay", notional: 1e8, start: start && parseIsoDay(start) }, market);
    expectWithin(swap.rate, rate, 1e-12);
    expectWithin(compileBook([swap], market).npv, 0);
  });
});
