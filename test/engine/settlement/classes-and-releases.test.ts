// C-RV-03/2025. Trades of 16 June 2026 settle on the 18th, so they are netted at the end of the 17th.
import { NETTING } from "../../../src/functions/netting";
import { A, range, records, remarks, TODAY } from "../../support/bond-tables";

type Row = Record<string, unknown>;

function trade(Trade: string, Side: string, Quantity: number, Price: number, more: Row = {}): Row {
  return { Trade, ISIN: A, Side, Quantity, Price, "Trade date": TODAY, "Settlement date": "2026-06-18", ...more };
}

function net(trades: Row[], releases?: Row[]) {
  const spill = NETTING(range(trades), undefined, releases && range(releases));
  const rows = records(spill).filter((row) => row.ISIN);
  return { remarks: remarks(spill), lines: rows.map((row) => [row.Type || row.Instruction, row.Securities, row.Cash]) };
}

describe("a release", () => {
  const held = { Status: "HELD" };
  const trades = [
    trade("T1", "BUY", 100, 10.5),
    trade("T2", "SELL", 100, 10, held),
    trade("T3", "SELL", 100, 12, held),
  ];
  const on = (Date: string, more: Row = {}) => net(trades, [{ Trade: "T2", Date, ...more }]);

  test.each([TODAY, "2026-06-17"])("of %s is netted, -1,050 + 1,000, and the other hold takes the balance", (date) => {
    expect(on(date).lines).toEqual([
      ["PWD", 0, -50],
      ["Held", -100, 1200],
    ]);
    expect(/on the netting day/.test(on(date).remarks)).toBe(date !== TODAY);
  });

  test("after the netting, -1,050 + 1,200, makes its own instruction", () => {
    expect(on("2026-06-18").lines).toEqual([
      ["CWD", 0, 150],
      ["DVP", -100, 1000],
    ]);
  });

  test("of a part leaves the rest held: -1,050 + 30 x 10 + 70 x 12", () => {
    expect(on(TODAY, { Quantity: 30 }).lines).toEqual([
      ["CWD", 0, 90],
      ["Held", -70, 700],
      ["Held", -30, 360],
    ]);
  });

  test("cannot come before the trade, nor free a hold twice", () => {
    expect(() => on("2026-06-15")).toThrow("before it was made");
    expect(() => net(trades, [{ Trade: "T2", Date: TODAY }, { Trade: "T2" }])).toThrow("only 0 left");
  });
});

test.each([{}, { Cash: 37_144.78 }])(
  "§2: held cash is 609 x 39.2651 = 23,912.4459, not a share of rounded cash",
  (more) => {
    expect(net([trade("T1", "SELL", 946, 39.2651, { "Held quantity": 609, ...more })]).lines).toEqual([
      ["DVP", -337, 13_232.33],
      ["Held", -609, 23_912.45],
    ]);
  },
);

describe("§1, account classes", () => {
  const of = (account: Row) => net([trade("T1", "BUY", 100, 10, account), trade("T2", "SELL", 40, 10)]).lines;

  test.each(["Cuenta propia", "ISA", "Segregación general de registro neto"])("%s is netted", (name) => {
    expect(of({ "Account class": name })).toEqual([["RVP", 60, -600]]);
  });

  test.each(["Account class", "Account type"])("a general third-party account, under %s, is aggregated", (column) => {
    expect(of({ [column]: "General de terceros" })).toEqual([
      ["RVP", 100, -1000],
      ["DVP", -40, 400],
    ]);
  });

  test.each([
    ["Cuentas de Clientes con Segregación General de Registro Neto", 1],
    ["Cuentas de Cliente con Segregación Individual", 1],
    ["Cuentas Propias", 1],
    ["Cuentas Generales de Terceros de Registro Bruto", 2],
  ])("the circular's own name, %s, gives %d instructions", (name, count) => {
    expect(of({ "Account class": name })).toHaveLength(count);
  });

  test("a house account cannot be gross, and an omnibus one must say which it is", () => {
    expect(() => of({ "Account class": "House", "Account type": "GROSS" })).toThrow("is NET, not GROSS");
    expect(() => of({ "Account class": "OSA" })).toThrow("Account class");
  });
});
