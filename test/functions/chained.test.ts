// One function's spill, as it stands, is the next one's input.
import { readFileSync } from "node:fs";
import { DA_EXPIRY, DA_EXPIRY_PRICE, DA_PNL, FI_MARGIN, MT518_TRADES, NETTING } from "../../src/functions";
import { MESSAGES_HELP } from "../../src/help/messages";
import { range, records, security } from "../support/bond-tables";

/** A sale of 500 for 2,350, due on 17 July 2026, which arrives held. */
const HELD_SALE = MESSAGES_HELP[0].example.arguments[0] as string[][];
const lines = (...types: string[]) =>
  types
    .flatMap((type) => readFileSync(`samples/messages/iso15022/MT${type}.txt`, "utf8").split(/\r?\n/))
    .map((line) => [line]);
const total = (rows: Record<string, any>[], column: string) => rows.reduce((sum, row) => sum + row[column], 0);

test("MT518_TRADES into NETTING: a held sale stays held", async () => {
  expect(records(NETTING(await MT518_TRADES(HELD_SALE)))[0]).toMatchObject({
    Instruction: "Held",
    Securities: -500,
    Cash: 2350,
  });
});

test("MT518_TRADES into FI_MARGIN: every hold, whole or part, reaches the held block", async () => {
  const messages = lines("518", "530", "538", "548");
  const all = records(await MT518_TRADES(messages));
  const part = all.find((row) => row.Status === "PENDING" && row["Held quantity"] > 0)!;
  const trades = await MT518_TRADES(messages, part.Account);
  const securities = [...new Set(all.map((row) => row.ISIN))].map((isin) => security(isin));
  const rows = records(FI_MARGIN(trades, range(securities), "2026-07-15", [[0.02]]));
  const own = records(trades);
  const held = total(
    own.filter((row) => row["Held quantity"]),
    "Held quantity",
  );
  expect(
    total(
      rows.filter((row) => row.Block === "Held"),
      "Sold",
    ),
  ).toBe(held);
  expect(
    total(
      rows.filter((row) => row.Scenario === 1),
      "Sold",
    ),
  ).toBe(
    total(
      own.filter((row) => row.Side === "SELL"),
      "Nominal",
    ) - held,
  );
});

test("NETTING into FI_MARGIN is refused, since its amounts carry signs", async () => {
  const instructions = NETTING(await MT518_TRADES(HELD_SALE));
  expect(() => FI_MARGIN(instructions, range([security("ES0SAMPLEA18")]), "2026-07-15", [[0.02]])).toThrow("Side");
});

test("DA_EXPIRY into itself and DA_EXPIRY_PRICE, and that into DA_PNL", async () => {
  const [, june] = await DA_EXPIRY([["2026-06-01"]]);
  expect((await DA_EXPIRY([[june[0]]]))[1]).toEqual(june);
  const index = [15, 45].map((minute) => ({ Time: `2026-06-26T15:${minute}:00`, Price: 60_000 + minute }));
  const price = (await DA_EXPIRY_PRICE(range(index), june[2])).at(-1)!.at(-1);
  const pnl = await DA_PNL(
    range([{ Contract: "BTC", Side: "BUY", Quantity: 10, "Trade price": null }]),
    range([{ Contract: "BTC", "Previous price": 60_000, "Settlement price": price, Multiplier: 0.1 }]),
  );
  expect(pnl.at(-1)!.at(-1)).toBe(10 * 30 * 0.1);
});
