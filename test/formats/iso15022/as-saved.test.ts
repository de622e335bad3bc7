// Messages as gateways, printers and archives save them.
import { readFileSync } from "node:fs";
import { fileFromText } from "../../../src/formats/input-file";
import { readMessages } from "../../../src/formats/iso15022/read-messages";
import { texts } from "../../../src/formats/table";
import { loadDay } from "../../../src/session/load-days";

const CLEAN = readFileSync("samples/messages/iso15022/MT518.txt", "utf8");
const MESSAGES = CLEAN.split(/(?=\{1:)/);
const BARE = MESSAGES.map(
  (message) => message.slice(message.indexOf(":16R:GENL"), message.lastIndexOf(":16S:SETDET")) + ":16S:SETDET\r\n",
);
const BANNER = '----- Message 1; printed 15 July, "10:00" -----\r\n\f';
const trades = (text: string) => texts(readMessages(text, "in.txt").tables[0], "Trade");

test.each([
  ["banners", MESSAGES.map((message) => BANNER + message).join("") + "END OF REPORT", true],
  ["a label on the message's own line", MESSAGES.map((message) => `MSG 12: ${message}`).join(""), true],
  ["banners between messages with no headers", BARE.map((message) => BANNER + message).join(""), true],
  ["NUL padding", MESSAGES.map((message) => message.padEnd(2048, "\0")).join(""), false],
  ["NUL padding after messages with no headers", BARE.map((message) => message.padEnd(2048, "\0")).join(""), false],
])("%s", async (_, text, isWarned) => {
  const day = await loadDay([fileFromText("in.txt", text)]);
  expect(texts(day.tables[0], "Trade")).toEqual(trades(CLEAN));
  expect(/between messages was passed over/.test(JSON.stringify(day.warnings))).toBe(isWarned);
});

test("what is left of a damaged message is not taken for a banner", () => {
  expect(() => trades(MESSAGES[0] + MESSAGES[1].slice(MESSAGES[1].indexOf(":16R:CONFDET")))).toThrow(
    "stands outside the blocks",
  );
});

describe("a narrative", () => {
  const withLine = (line: string) =>
    readMessages(
      MESSAGES[0].replace(/(:97A::SAFE.*\r?\n)(:70E:[^]*?\n(?=:16S))?/, `$1:70E::DECL//ONE\n${line}\n`),
      "in.txt",
    ).tables[0];

  test.each([":TWO", ":20:30 CLOSE", ":-)"])("may go on with %s", (line) => {
    expect(withLine(line).columns.some(({ values }) => String(values[0]).includes(line))).toBe(true);
  });

  test("does not swallow a field with a mistyped tag", () => {
    expect(() => withLine(":9B::TRAD//X")).toThrow("does not start with a tag");
  });
});
