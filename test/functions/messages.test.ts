import { FI_MARGIN } from "../../src/functions/fixed-income";
import { HOLD_MESSAGES, MT518_TRADES, REPORT_FIELDS } from "../../src/functions/messages";
import { NETTING } from "../../src/functions/netting";
import { HOLD_EXAMPLE } from "../../src/help/messages";
import { registerDay } from "../../src/workbook/session-store";
import { mt518 } from "../support/iso-texts";
import { dayOfTexts, edited, messageTexts } from "../support/messages";

const texts = messageTexts("iso15022", "clearing");
const session = async (from = texts) => registerDay(await dayOfTexts(from));
const column = (table: unknown[][], name: string) => table.slice(1).map((row) => row[table[0].indexOf(name)]);

test("MT518 trades feed NETTING as they are, gross accounts and holds included", async () => {
  const trades = await MT518_TRADES([[await session()]]);
  expect(column(trades, "Trade")).toEqual([
    "E0001",
    "E0002",
    "E0003",
    "E0006",
    "E0007",
    "E0008",
    "R0001",
    "R0002",
    "R0003",
    "R0004",
  ]);
  const instructions = NETTING(trades);
  const ofEquities = instructions.filter(
    (row) => /^IL/.test(String(row[0])) && row.some((cell) => cell === "001" || cell === "002"),
  );
  expect(["Securities", "Cash"].map((name) => column([instructions[0], ...ofEquities], name))).toEqual([
    [-1500, 500, -300],
    [7010, -6010, 3660],
  ]);
});

test("and FI_MARGIN", async () => {
  const positions = await MT518_TRADES([[await session()]], "R01", "2026-07-20");
  expect(column(positions, "Kind")).toEqual(["REPO", "SIMULTANEA"]);
  const margin = FI_MARGIN(
    positions,
    [
      ["ISIN", "Price", "Margin rate"],
      ["ES0SAMPLED15", 100, 0.04],
    ],
    "2026-07-20",
    [[0]],
  );
  // Short 5,000,000 net at 4%, less the gains of 10,170,300 - 10,000,000 and 5,000,000 - 4,991,746.50.
  expect(margin.at(-1)!.at(-1)).toBeCloseTo(200_000 - 170_300 - 8253.5, 6);
});

test("the faults of pasted text all show, even where they outnumber the trades", async () => {
  const text = mt518(1, "BUYI", "100,", "EUR600,").replace("0J37", "0J38").replace("APMT", "FREE");
  const trades = await MT518_TRADES(text.split("\n").map((line) => [line]));
  expect(column(trades, "Warning")).toEqual([expect.stringMatching(/wrong check digit.*free of payment/)]);
});

test("the messages may be pasted in a column, and a warning rides beside the rows", async () => {
  const text = edited(texts, "MT518", "RELA//E0004", "RELA//E0999")["MT518.txt"];
  const lines = text.split("\n").map((line) => [line]);
  const trades = await MT518_TRADES([...lines, [0], [null]], "001");
  expect(column(trades, "Status")).toEqual(["PENDING", "PENDING", "HELD", "PENDING"]);
  expect(column(trades, "Warning")[0]).toContain("closes trade E0999");
  await expect(MT518_TRADES(lines.slice(0, 30))).rejects.toThrow("messages, line 1: block {4: is not closed");
});

test("an account that Excel made a number is still found, and an unknown one lists the others", async () => {
  expect(column(await MT518_TRADES([[await session()]], 2), "Account")).toEqual(["002", "002", "002"]);
  await expect(MT518_TRADES([[await session()]], "X")).rejects.toThrow(
    'account: "X" has no open trade; the accounts are 001, 002, R01',
  );
});

test("HOLD_MESSAGES takes a date cell with its time", async () => {
  // 15 July 2026 at 14:00.
  const lines = await HOLD_MESSAGES(HOLD_EXAMPLE.requests, 46218 + 14 / 24);
  expect(`${lines.slice(1).join("\n")}\n`).toBe(texts["MT530.txt"]);
});

test("REPORT_FIELDS spills all records, or one with its sources", async () => {
  const wide = await REPORT_FIELDS(await session(), "sftr", null, [["1.5", "CDTI"]]);
  const headed = [
    ["Valor", "Campo"],
    ["CDTI", "1.5"],
  ];
  expect(await REPORT_FIELDS(await session(), "sftr", null, headed)).toEqual(wide);
  expect(column(wide, "1.5 Sector of the reporting counterparty").slice(0, 2)).toEqual(["CCPS", "CDTI"]);
  expect(wide[0]).toContain("2.91 Maturity of the security (input)");
  expect(await REPORT_FIELDS(await session(), "SFTR", "REPO0001")).toContainEqual([
    "REPO0001",
    "1.9 Counterparty side",
    "GIVE",
    "TAKE",
    expect.stringMatching(/^MT518, line \d+: Side$/),
  ]);
  await expect(REPORT_FIELDS(await session(), "SFTR", null, [[1.1, "X"]])).rejects.toThrow(
    "inputs, row 1: expected a field's number, as text",
  );
  await expect(REPORT_FIELDS(await session(), "EMIR", null, [[null]], await session())).rejects.toThrow(
    "not the business day before",
  );
});
