import fc from "fast-check";
import { InputError } from "../../../src/engine/input-error";
import { FIXML_LAYOUTS } from "../../../src/formats/fixml/layouts";
import { LISTED_TEXTS, loadListed } from "../../reconcile/listed/listed-day";
import { recordsOf } from "../meffstation/records";

const report = (element: string, content: string) =>
  `<?xml version="1.0"?>\n<FIXML xmlns="http://www.fixprotocol.org/FIXML-5-0-SP2">\n<${element} RptID="7" BizDt="20260617" SetSesID="EOD">\n` +
  `<Hdr MsgTyp="BA" SID="BMCL" TID="I100" SSub="C9" Snt="20260617-20:30:00"/>\n${content}\n</${element}>\n</FIXML>\n`;
const read = async (name: string, element: string, content: string) =>
  (await recordsOf(name, report(element, content))).records;
const party = (role: number, id: string, details = "") =>
  `<PtyDetl ID="${id}" Src="D" R="${role}">${details && `<ReltdPtyDetl>${details}</ReltdPtyDetl>`}</PtyDetl>`;

test.each(FIXML_LAYOUTS.flatMap((layout) => [layout.name, ...layout.aliases].map((name) => [name, layout] as const)))(
  "%s is recognised",
  async (name, layout) => {
    expect(await recordsOf(`${name}.cc`, report(layout.message, ""))).toMatchObject({
      family: "fixml",
      name: layout.name,
      records: [{ SessionDate: "2026-06-17", ReportID: "7", Recipient: "I100", SendingTime: "2026-06-17T20:30:00" }],
    });
  },
);

test("a collateral report is one row, with either decimal mark, and keeps what we do not know", async () => {
  const content = `<Pty ID="000123" R="101"/><Instrmt ID="ES0000000010" Src="4"><Evt EventTyp="204" Txt="1000,5"/></Instrmt>
    <Stip Typ="HAIRCUT" Val="97.125"/><Stip Typ="NEW" Val="a &amp;amp; b &#233; &lt;"/>`;
  expect(await read("CPLEDGES.C0", "CollRpt", content)).toMatchObject([
    {
      CollateralAccount: "000123",
      AssetCode: "ES0000000010",
      Nominal: 1000.5,
      Haircut: 97.125,
      AssetValue: null,
      "Stip[NEW]": "a &amp; b é <",
    },
  ]);
});

test("each amount of a summary is a row, and a breakdown does not repeat its total", async () => {
  const content = `<MgnAmt Amt="30" Typ="106"><MgnAmtDet Amt="10" ID="B200" R="15"/><MgnAmtDet Amt="20" ID="B300" R="15"/></MgnAmt>
    <Pty ID="I100" R="4"/><CollAmt Typ="1" Amt="25"><Stip Typ="CADF" Val="5"/></CollAmt><PayCol PayAmt="-5"/>
    <Stip Typ="EQTY" Val="900"/><RiskLmtTyp Typ="101" Amt="77"/>`;
  expect(await read("CMARGINSCLM.C0", "AcctSumRpt", content)).toMatchObject([
    { ClearingMember: "I100", Equity: 900, MarginType: "106", RequiredMargin: 30, Member: null },
    { MarginType: "106", RequiredMargin: null, Member: "B200", MemberMargin: 10 },
    { Member: "B300", MemberMargin: 20 },
    { PostedMargin: 25, CMDefaultFund: 5 },
    { CashAmount: -5 },
    { RiskLimitType: "101", RiskLimitAmount: 77 },
  ]);
});

test("each account of a party report is a row", async () => {
  const account = (code: string) =>
    party(38, code, '<Sub ID="P" Typ="26"/>') +
    party(100, `M${code}`) +
    party(101, "COL", '<Sub ID="LEI1" Typ="4107"/>');
  expect(await read("CACCOUNTS.C9", "PtyDetlListRpt", account("1") + account("2"))).toMatchObject([
    { ContractGroup: "C9", PositionAccount: "1", AccountClass: "P", MarginAccount: "M1", LEI: "LEI1" },
    { PositionAccount: "2", MarginAccount: "M2" },
  ]);
});

test("messages may follow one another", async () => {
  expect((await recordsOf("CPLEDGES.xml", report("CollRpt", "").repeat(3))).records).toHaveLength(3);
});

test("the end-of-day report replaces the intraday one", async () => {
  const close = LISTED_TEXTS["CPLEDGES.C0"];
  const day = await loadListed({
    "noon/CPLEDGES.C0": close.replace("EOD", "ITD").replaceAll("4000000", "1"),
    "noon/CPLEDGES-2.C0": close,
  });
  expect(day.tables).toMatchObject([{ rowCount: 1, source: "noon/CPLEDGES-2.C0" }]);
});

test.each([
  ["a DOCTYPE", `<?xml version="1.0"?>\n<!DOCTYPE a [<!ENTITY b "c">]><FIXML/>`, "line 2: a DOCTYPE"],
  [
    "text in a number",
    report("CollRpt", '<Stip Typ="HAIRCUT" Val="1.000,5"/>'),
    'line 5, field "Haircut": "1.000,5" is not a number',
  ],
  [
    "a value given twice",
    report("CollRpt", '<Pty ID="A" R="101"/>\n<Pty ID="B" R="101"/>'),
    'line 6, field "CollateralAccount": it is given twice',
  ],
  ["a date that does not exist", report("CollRpt", "").replace("20260617", "20260231"), 'line 3, field "SessionDate"'],
  ["another kind of message", report("AcctSumRpt", ""), "line 3: CPLEDGES is made of CollRpt elements"],
  ["a cut-off file", report("CollRpt", "").replace(/<\/CollRpt>[^]*/, ""), "line 4: the XML stops inside an element"],
  ["crossed tags", report("CollRpt", "<Instrmt></Evt>"), "line 5: this is not well-formed XML"],
  ["deep nesting", report("CollRpt", "<a>".repeat(5000) + "</a>".repeat(5000)), "cannot be read"],
])("refuses %s", async (_, text, message) => {
  await expect(recordsOf("CPLEDGES.C0", text)).rejects.toThrow(message);
});

test("refuses parties that cannot be told apart", async () => {
  const content = party(100, "M1") + party(38, "1") + party(38, "2");
  await expect(read("CACCOUNTS.C9", "PtyDetlListRpt", content)).rejects.toThrow(
    "unclear which parties belong together",
  );
});

test("an entity that XML does not define stays as it is written", async () => {
  expect(await read("CPLEDGES.C0", "CollRpt", '<Pty ID="&big;" R="101"/>')).toMatchObject([
    { CollateralAccount: "&big;" },
  ]);
});

test("a damaged file gives a table or a clear error", async () => {
  const noise = fc.constantFrom(
    "",
    "<",
    ">",
    '"',
    "/",
    "&",
    "<!--",
    "<![CDATA[",
    "<?",
    "__proto__",
    "constructor",
    " toString='1'",
    "<a>",
    "\0",
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("CPLEDGES.C0", "CMARGINACCOUNTS.C9", "CCPMARGINSCLM.C0.XML"),
      fc.nat(900),
      fc.nat(40),
      noise,
      async (name, at, length, insert) => {
        const text = LISTED_TEXTS[name];
        await loadListed({ [name]: text.slice(0, at) + insert + text.slice(at + length) }).catch((error) =>
          expect(error).toBeInstanceOf(InputError),
        );
      },
    ),
    { seed: 5, numRuns: 600 },
  );
});

test("a file cut off anywhere is refused", async () => {
  const text = LISTED_TEXTS["CCASHMOVBRKD.C0"].trimEnd();
  for (let length = 1; length < text.length; length += 3) {
    await expect(loadListed({ "CCASHMOVBRKD.C0": text.slice(0, length) })).rejects.toBeInstanceOf(InputError);
  }
});

test("a batch's header serves the messages that have none", async () => {
  const message = (header: string) => `<AcctSumRpt RptID="1" BizDt="20260617">${header}</AcctSumRpt>`;
  const text = `<FIXML><Batch><Hdr TID="I100" SSub="C9"/>${message("")}${message('<Hdr TID="I200" SSub="C8"/>')}</Batch></FIXML>`;
  expect((await recordsOf("CACCOUNTSETTL.C9", text)).records).toMatchObject([
    { Recipient: "I100", ContractGroup: "C9" },
    { Recipient: "I200", ContractGroup: "C8" },
  ]);
});
