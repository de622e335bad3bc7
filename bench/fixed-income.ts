import { isinCheckDigit } from "../src/engine/check-digits";
import { dayOf } from "../src/engine/calendar/day";
import { FI_MARGIN } from "../src/functions/fixed-income";
import { NETTING } from "../src/functions/netting";
import { type Benchmark, type Measurement, medianMs, showMs } from "./measure";

const TODAY = dayOf(2026, 6, 16);
const [SMALL, LARGE] = [5000, 50_000];
const BONDS = 400;
const TRANCHES = 8;
const MOST_TIMES = 12;

const ISINS = Array.from({ length: BONDS }, (_, bond) => `ES0TEST${String(bond).padStart(4, "0")}`).map(
  (stem) => stem + isinCheckDigit(stem),
);

/** Park and Miller's generator, so that every run has the same book. */
function draws(): (choices: number) => number {
  let state = 1;
  return (choices) => (state = (state * 48_271) % 2_147_483_647) % choices;
}

/** With every part of the circular in use: clean prices, coupons, a curve, offsets and large positions. */
function marginWork(count: number): () => unknown {
  const draw = draws();
  const positions = [
    ["ISIN", "Side", "Nominal", "Cash", "Settlement date", "Status", "Kind"],
    ...Array.from({ length: count }, () => {
      const nominal = 1000 * (1 + draw(9000));
      const status = ["FAILED", "HELD"][draw(50)] ?? "PENDING";
      return [
        ISINS[draw(BONDS)],
        draw(2) ? "BUY" : "SELL",
        nominal,
        nominal + draw(99_999) / 100,
        TODAY + draw(400),
        status,
        draw(2) ? "REPO" : "SIMULTANEA",
      ];
    }),
  ];
  const securities = [
    ["ISIN", "Clean price", "Annual coupon", "Maturity", "Margin rate", "Tranche"],
    ...ISINS.map((isin, bond) => [
      isin,
      95 + draw(1000) / 100,
      3.15,
      TODAY + 500 + 20 * bond,
      0.02,
      `T${bond % TRANCHES}`,
    ]),
  ];
  const names = Array.from({ length: TRANCHES }, (_, tranche) => `T${tranche}`);
  const offsets = [
    ["Priority", "Leg A", "Leg B", "Deltas A", "Deltas B", "Credit"],
    ...names.map((name, row) => [row + 1, name, name, 1, 1, 0.7]),
  ];
  const tranches = [["Tranche", "Daily volume", "Increase"], ...names.map((name) => [name, 1e8, 0.22])];
  const curve = [
    [1, 0.02],
    [365, 0.03],
  ];
  return () => FI_MARGIN(positions, securities, TODAY, curve, "NET", offsets, tranches);
}

function nettingWork(count: number): () => unknown {
  const draw = draws();
  const trades = [
    ["Trade", "Account", "ISIN", "Side", "Quantity", "Price", "Trade date", "Settlement date"],
    ...Array.from({ length: count }, (_, row) => [
      `T${row}`,
      `A${draw(5)}`,
      ISINS[draw(BONDS)],
      draw(2) ? "BUY" : "SELL",
      1 + draw(9000),
      1 + draw(9000) / 100,
      TODAY,
      TODAY + 2,
    ]),
  ];
  return () => NETTING(trades);
}

async function scaling(name: string, work: (count: number) => () => unknown): Promise<Measurement> {
  const [smallMs, largeMs] = [await medianMs(work(SMALL), 5), await medianMs(work(LARGE), 5)];
  return {
    work: name,
    ours: showMs(largeMs),
    peer: `${showMs(smallMs)} for 5,000`,
    result: `${(largeMs / smallMs).toFixed(1)}x`,
    target: `at most ${MOST_TIMES}x`,
    holds: largeMs <= MOST_TIMES * smallMs,
  };
}

export const benchmark: Benchmark = async () => [
  await scaling(`FI_MARGIN, 50,000 positions in ${BONDS} bonds`, marginWork),
  await scaling("NETTING, 50,000 trades", nettingWork),
];
