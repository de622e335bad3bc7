// The tables that a user fills in for a what-if or for own scenarios. docs/analytics.md describes each column.
import type { DayCount } from "../../engine/calendar/day-count";
import { InputError } from "../../engine/input-error";
import { unpack } from "../archive/unpack";
import { date, number, ownLayout, REQUIRED, text } from "../fields";
import type { ReadOptions } from "../file-format";
import type { InputFile } from "../input-file";
import type { Field, Layout, Words } from "../layout";
import { delimitedHead, probeFile } from "../probe";
import type { Table } from "../table";
import { tableFromFile } from "../table-from-file";
import { type NumberRule, sized, SPREAD, SWAP_RATE } from "../values/rules";
import { splitHeading } from "../values/units";
import { ACCOUNT } from "./trade-fields";

export const SWAP_SIDES: Words<"pay" | "receive"> = {
  pay: ["P", "Payer", "Pay fixed", "Paga", "Pagar", "Pago", "Pagador", "Pagar fijo", "Paga fijo"],
  receive: [
    "R",
    "Rec",
    "Receiver",
    "Receive fixed",
    "Recibe",
    "Recibir",
    "Recibo",
    "Receptor",
    "Cobrar",
    "Cobro",
    "Rcv",
    "Recv",
    "Rec fixed",
    "Recibir fijo",
    "Recibe fijo",
  ],
};

export const NEW_SWAP_COLUMNS: readonly string[] = ["Contract", "Side", "Notional", "Rate", "Start", "Maturity"];

const FREQUENCIES: Words = {
  "1M": ["M", "12", "Monthly", "Mensual"],
  "3M": ["Q", "4", "Quarterly", "Trimestral"],
  "6M": ["S", "SA", "2", "Semi", "Semiannual", "Semi-annually", "Semestral"],
  "1Y": ["A", "1", "12M", "1A", "Annual", "Annually", "Yearly", "Anual"],
  "1T": ["Term", "At maturity", "Al vencimiento"],
};
/** A bare ACT/ACT is left out, as it may be ISDA's or ICMA's. */
const DAY_COUNTS: Words<DayCount> = {
  "30/360": ["Bond basis", "30/360 Bond basis"],
  "30E/360": ["Eurobond basis"],
  "30E/360.ISDA": [],
  "ACT/360": ["A/360", "Actual/360"],
  "ACT/365.FIXED": ["ACT/365", "ACT/365F", "A/365", "A/365F", "Actual/365", "Actual/365 Fixed"],
  "ACT/ACT.ISDA": ["Actual/Actual ISDA"],
  "ACT/ACT.ICMA": ["ACT/ACT.ISMA", "Actual/Actual ICMA"],
};

function legFields(leg: string, heading: string): Field[] {
  const headed = (what: string): RegExp => new RegExp(`^(?=.*(${heading}))(?=.*(${what}))`);
  return [
    text(`${leg} frequency`, { words: FREQUENCIES, headedLike: headed("freq|frec|periodicidad") }),
    text(`${leg} day count`, { words: DAY_COUNTS, headedLike: headed("daycount|dcf?$|dcc|basis|base") }),
  ];
}

/** A blotter: each trade by its contract code, or by its index and maturity. */
export const NEW_SWAPS: Layout = {
  family: "own",
  name: "Trades to add",
  order: NEW_SWAP_COLUMNS,
  fields: [
    text("Contract", { anyCase: true, aliases: ["Contract code", "Code", "Contrato", "Código de contrato"] }),
    text("Side", {
      required: true,
      words: SWAP_SIDES,
      aliases: ["Pay/Receive", "Direction", "Sentido", "Lado"],
      headedLike: /^(fixed)?(payrec|pr$|payerreceiver|pagar?(recib|cobr)|pago(recibo|cobro))/,
    }),
    number("Notional", { required: true, aliases: ["Nominal", "Nocional"], headedLike: /^notionalamount$/ }),
    // Whether it is odd depends on the product: a basis swap's is a spread.
    number("Rate", {
      rule: { ...SWAP_RATE, isUsual: SPREAD.isUsual },
      aliases: ["Fixed rate", "Strike", "Tipo", "Tipo fijo"],
    }),
    date("Start", {
      aliases: ["Start date", "Effective date", "Inicio", "Fecha de inicio", "Fecha inicio"],
      headedLike: /^(effective|fechaefectiva|fechavalor)$/,
    }),
    text("Maturity", {
      dateLike: true,
      anyCase: true,
      aliases: ["Maturity date", "End", "End date", "Termination date", "Vencimiento", "Fecha de vencimiento"],
      headedLike: /^(tenor|term|plazo|fechavencimiento|fechafin|vto)$/,
    }),
    text("Index", {
      anyCase: true,
      aliases: ["Floating index", "Float index", "Floating rate index", "Índice", "Índice variable"],
    }),
    number("Spread", {
      rule: { ...SWAP_RATE, isUsual: sized(0, 0.01) },
      aliases: ["Floating spread", "Float spread", "Diferencial"],
    }),
    ...legFields("Fixed", "fix|fij"),
    ...legFields("Floating", "float|flt|variable|flotante"),
    text("Product", { anyCase: true, aliases: ["Product type", "Trade type", "Type", "Instrument", "Producto"] }),
    text("Currency", { anyCase: true, aliases: ["Ccy", "Divisa", "Moneda"] }),
    text("Trade", { aliases: ["Trade id", "Id", "Operación"] }),
    ACCOUNT,
  ],
};

async function onlyTableIn(file: InputFile, options: ReadOptions): Promise<InputFile> {
  const inside = await unpack([file], options);
  if (inside.length === 1) return inside[0].file;
  throw new InputError(
    {
      en: `expected one sheet or file in it, but found ${inside.length}`,
      es: `se espera una sola hoja o fichero dentro, pero hay ${inside.length}`,
    },
    { file: file.name },
  );
}

export async function readSwapFile(file: InputFile, options: ReadOptions): Promise<Table> {
  const only = await onlyTableIn(file, options);
  const swaps = await tableFromFile(only, NEW_SWAPS, options);
  if (swaps.rowCount === 0)
    throw new InputError(
      { en: "there are no trades under the header", es: "no hay operaciones bajo la cabecera" },
      { file: only.name },
    );
  return swaps;
}

/** A file whose header names its own columns: first the scenario or date, then a column of numbers for each factor. */
export async function readFactorFile(file: InputFile, options: ReadOptions, rule: NumberRule): Promise<Table> {
  const only = await onlyTableIn(file, options);
  const header = delimitedHead(await probeFile(only)).rows.find(({ cells }) => cells.slice(1).some(Boolean));
  const names = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  const place = { file: only.name, line: header?.line };
  if (!header || names.some((name) => !/\p{L}/u.test(name)))
    throw new InputError(
      {
        en: "expected a header with a name over every column, such as Scenario;ESTR 10Y",
        es: "se espera una cabecera con un nombre en cada columna, como Escenario;ESTR 10Y",
      },
      place,
    );
  const [label, ...factors] = names;
  const fields = [
    text(label, { required: true, dateLike: true }),
    ...factors.map((name) => number(splitHeading(name).name, { ...REQUIRED, rule })),
  ];
  return tableFromFile(only, ownLayout("Own scenarios", fields), options);
}
