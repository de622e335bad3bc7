// Digital Assets General Conditions §2.3 to §2.7.
import { isoDay } from "../../../src/engine/calendar/day";
import { MissingInputError } from "../../../src/engine/input-error";
import { DA_EXPIRY, DA_EXPIRY_PRICE, DA_PNL } from "../../../src/functions/digital-assets";
import { range, records, remarks } from "../../support/bond-tables";

describe("§2.3: dates", () => {
  const dates = async (month: string, holidays?: string[][]) =>
    (await DA_EXPIRY([[month]], holidays))[1]
      .filter((cell) => typeof cell === "number")
      .map((day) => isoDay(day as number));

  test.each([
    ["2026-06-30", "2026-06-26", "2026-06-29"],
    ["2026-09", "2026-09-25", "2026-09-28"],
    ["2027-12-01", "2027-12-31", "2028-01-03"],
    ["2024-02-10", "2024-02-23", "2024-02-26"],
    ["2024-03-01", "2024-03-29", "2024-04-02"],
  ])("the month of %s expires on %s and settles on %s", async (month, expiry, settlement) => {
    expect(await dates(month)).toEqual([expiry, settlement]);
  });

  test("the user's holidays move the settlement, and an expiry on a closing day is reported", async () => {
    expect(await dates("2026-06-01", [["2026-06-29"], [""]])).toEqual(["2026-06-26", "2026-06-30"]);
    expect(remarks(await DA_EXPIRY([["2026-12-01"]]))).toMatch(/Not a business day.*2026-12-25/);
  });
});

describe("§2.5: the expiry price", () => {
  const average = (...rows: [unknown, number][]) => DA_EXPIRY_PRICE([["Hora", "Precio"], ...rows], "2026-06-26");

  test("is the mean from 15:00:00 to just before 16:00:00 on expiry day", async () => {
    const spill = await average(
      ["2026-06-26T14:59:59", 1],
      ["2026-06-26T15:00:00", 100],
      [46199 + 15.5 / 24, 110],
      ["2026-06-26 15:59:59", 150],
      ["2026-06-26T16:00:00", 1],
      ["2026-06-25T15:30:00", 1],
    );
    expect(spill.at(-1)!.at(-1)).toBe((100 + 110 + 150) / 3);
    expect(remarks(spill)).toMatch(/No price in 57 of the 60 minutes/);
  });

  test("a time with a zone is turned into UTC", async () => {
    const spill = await average(
      ["2026-06-26T17:10:00+02:00", 100],
      ["2026-06-26T15:10:00+02:00", 1],
      ["2026-06-26T15:20:00Z", 200],
    );
    expect(spill.at(-1)!.at(-1)).toBe(150);
  });

  test("a repeated price counts once, and a conflicting one is refused", async () => {
    const [first, second] = ["2026-06-26T15:00:00", "2026-06-26T15:01:00"];
    expect((await average([first, 100], [first, 100], [second, 200])).at(-1)!.at(-1)).toBe(150);
    await expect(average([first, 100], [first, 101])).rejects.toThrow(/prices, row 3/);
  });

  test("is not available without a price in that hour", async () => {
    await expect(average(["2026-06-26T17:30:00", 100])).rejects.toThrow(MissingInputError);
  });
});

describe("§2.7: daily profit and loss", () => {
  const prices = range([
    { Contract: "UP", "Previous price": 60_000.1, "Settlement price": 60_500.3, Multiplier: 0.1 },
    { Contract: "DOWN", "Previous price": 3000, "Settlement price": 2900, Multiplier: 1 },
    { Contract: "NEW", "Settlement price": 50, Multiplier: 1 },
  ]);
  const pnl = (...rows: unknown[][]) =>
    DA_PNL([["Contract", "Side", "Quantity", "Trade price"], ...rows], prices, "2026-06-19");

  test.each([
    ["UP", "BUY", null, 1000.4], // 500.2 x 20 x 0.1
    ["DOWN", "BUY", 0, -2000],
    ["UP", "SELL", "", -1000.4],
    ["DOWN", "SELL", null, 2000],
    ["DOWN", "BUY", 2890, 200],
    ["NEW", "SELL", 45, -100],
  ])("20 %s, %s, traded at %p", async (contract, side, price, expected) => {
    expect((await pnl([contract, side, 20, price])).at(-1)!.at(-1)).toBe(expected);
  });

  test("is the account's net sum, settled on the next business day", async () => {
    const spill = await pnl(["DOWN", "BUY", 5, null], ["DOWN", "SELL", 5, 2950], ["NEW", "BUY", 1, 40]);
    expect(records(spill)[0]).toMatchObject({ "Closing position": 0, Carried: -500, "Traded today": 250 });
    expect(records(spill)[2]).toMatchObject({ Note: "Net for the account", "P&L": -240 });
    expect(remarks(spill)).toContain("2026-06-22");
  });

  test("a missing price names its row", async () => {
    await expect(pnl(["OTHER", "BUY", 1, 5])).rejects.toThrow(/positions, row 2.*not among the prices/);
    await expect(pnl(["NEW", "BUY", 1, null])).rejects.toThrow(/prices, row 4, field "Previous price"/);
  });
});
