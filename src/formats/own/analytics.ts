// The tables that a user fills in for a what-if or for own scenarios. docs/analytics.md describes each column.
import { InputError } from "../../engine/input-error";
import { unpack } from "../archive/unpack";
import { date, number, ownLayout, REQUIRED, text } from "../fields";
import type { ReadOptions } from "../file-format";
import type { InputFile } from "../input-file";
import type { Layout, Words } from "../layout";
import { delimitedHead, probeFile } from "../probe";
import type { Table } from "../table";
import { tableFromFile } from "../table-from-file";
import type { NumberRule } from "../values/rules";
import { splitHeading } from "../values/units";
import { ACCOUNT } from "./trade-fields";

export const SWAP_SIDES: Words<"pay" | "receive"> = {
  pay: ["P", "Payer", "Pay fixed", "Paga", "Pagar", "Pago", "Pagador"],
  receive: ["R", "Rec", "Receiver", "Receive fixed", "Recibe", "Recibir", "Recibo", "Receptor", "Cobrar"],
};

export const NEW_SWAP_COLUMNS: readonly string[] = ["Contract", "Side", "Notional", "Rate", "Start"];

export const NEW_SWAPS: Layout = {
  family: "own",
  name: "Trades to add",
  order: NEW_SWAP_COLUMNS,
  fields: [
    text("Contract", { required: true, aliases: ["Contract code", "Code", "Contrato", "Código de contrato"] }),
    text("Side", { required: true, words: SWAP_SIDES, aliases: ["Pay/Receive", "Direction", "Sentido", "Lado"] }),
    number("Notional", { required: true, aliases: ["Nominal", "Nocional"] }),
    number("Rate", { aliases: ["Fixed rate", "Spread", "Strike", "Tipo", "Tipo fijo", "Diferencial"] }),
    date("Start", { aliases: ["Start date", "Effective date", "Inicio", "Fecha de inicio", "Fecha inicio"] }),
    ACCOUNT,
  ],
};

async function onlyTableIn(file: InputFile, options: ReadOptions): Promise<InputFile> {
  const inside = await unpack([file], options);
  if (inside.length === 1) return inside[0].file;
  throw new InputError(`expected one sheet or file in it, but found ${inside.length}`, { file: file.name });
}

export async function readSwapFile(file: InputFile, options: ReadOptions): Promise<Table> {
  const only = await onlyTableIn(file, options);
  const swaps = await tableFromFile(only, NEW_SWAPS, options);
  if (swaps.rowCount === 0) throw new InputError("there are no trades under the header", { file: only.name });
  return swaps;
}

/** A file whose header names its own columns: first the scenario or date, then a column of numbers for each factor. */
export async function readFactorFile(file: InputFile, options: ReadOptions, rule: NumberRule): Promise<Table> {
  const only = await onlyTableIn(file, options);
  const header = delimitedHead(await probeFile(only)).rows.find(({ cells }) => cells.slice(1).some(Boolean));
  const names = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  const place = { file: only.name, line: header?.line };
  if (!header || names.some((name) => !/\p{L}/u.test(name)))
    throw new InputError("expected a header with a name over every column, such as Scenario;ESTR 10Y", place);
  const [label, ...factors] = names;
  const fields = [
    text(label, { required: true, dateLike: true }),
    ...factors.map((name) => number(splitHeading(name).name, { ...REQUIRED, rule })),
  ];
  return tableFromFile(only, ownLayout("Own scenarios", fields), options);
}
