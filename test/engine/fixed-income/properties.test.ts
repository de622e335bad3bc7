import fc from "fast-check";
import { A, B, C, D, margin, position, security, SEEDED, withShuffle } from "../../support/bond-tables";

const securities = [A, B, C, D].map((isin, number) =>
  security(isin, {
    Price: 97.13 + number * 1.7,
    "Margin rate": 0.011 * (number + 1),
    Tranche: number < 3 ? "S" : "L",
    Maturity: ["2030-07-10", "2030-06-30", "2030-07-20", "2035-07-01"][number],
    "Annual coupon": 2.5,
  }),
);

const positions = fc.array(
  fc
    .record({
      isin: fc.constantFrom(A, B, C, D),
      sign: fc.constantFrom(1, -1),
      thousands: fc.integer({ min: 1, max: 9000 }),
      cashPercent: fc.integer({ min: 95, max: 105 }),
      date: fc.constantFrom("2026-06-16", "2026-06-17", "2026-06-25", "2026-09-01", "2027-09-01"),
      Status: fc.constantFrom("PENDING", "PENDING", "PENDING", "FAILED", "HELD"),
      Kind: fc.constantFrom("REPO", "SIMULTANEA"),
    })
    .map(({ isin, sign, thousands, cashPercent, date, ...more }) =>
      position(isin, sign * thousands * 1000, { Cash: thousands * 10 * cashPercent, "Settlement date": date, ...more }),
    ),
  { minLength: 1, maxLength: 14, size: "max" },
);

const offsets = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 1, max: 7 }), fc.integer({ min: 0, max: 100 })), {
    minLength: 2,
    maxLength: 2,
  })
  .map((rules) =>
    rules.map(([Priority, deltas, percent], row) => ({
      Priority,
      "Leg A": "S",
      "Leg B": row === 0 ? "S" : "L",
      "Deltas A": deltas,
      "Deltas B": row === 0 ? deltas : 3,
      Credit: percent / 100,
    })),
  );

const options = { rate: 0.0317, tranches: [{ Tranche: "S", "Daily volume": 6e6, Increase: 0.22 }] };

test("an offset never raises the margin, nor gives back more than the initial margin", () => {
  fc.assert(
    fc.property(positions, offsets, (rows, rules) => {
      const [without, offset] = [
        margin(rows, securities, options),
        margin(rows, securities, { ...options, offsets: rules }),
      ];
      const worstInitial = without
        .column("Trades", "IM")
        .filter((_, line) => without.column("Trades", "Margin")[line] !== "");
      expect(offset.total).toBeLessThanOrEqual(without.total);
      expect(offset.total).toBeGreaterThanOrEqual(0);
      expect(without.total - offset.total).toBeLessThanOrEqual(
        worstInitial.reduce((sum, amount) => sum + amount, 1e-6),
      );
    }),
    SEEDED,
  );
});

test("the order of the rows changes no cell", () => {
  fc.assert(
    fc.property(
      withShuffle(positions),
      withShuffle(fc.constant(securities)),
      withShuffle(offsets),
      (rows, bonds, rules) => {
        // A warning of an odd credit names its row.
        const namesRow = (cells: unknown[]) => cells.some((cell) => /^offsets, row/.test(String(cell)));
        const [first, second] = [0, 1].map((order) =>
          margin(rows[order], bonds[order], { ...options, offsets: rules[order] }).spill.filter(
            (cells) => !namesRow(cells),
          ),
        );
        expect(second).toEqual(first);
      },
    ),
    SEEDED,
  );
});

test("a gross account never needs less than a net one", () => {
  fc.assert(
    fc.property(
      positions,
      (rows) =>
        margin(rows, securities, { ...options, type: "GROSS" }).total >= margin(rows, securities, options).total,
    ),
    SEEDED,
  );
});

test("listing every position twice doubles the margin", () => {
  fc.assert(
    fc.property(positions, offsets, (rows, rules) => {
      const total = (listed: typeof rows) => margin(listed, securities, { rate: 0.0317, offsets: rules }).total;
      expect(total([...rows, ...rows])).toBeCloseTo(2 * total(rows), 6);
    }),
    SEEDED,
  );
});
