import { type Day, isoDay, parseIsoDay } from "../../engine/calendar/day";
import { at, InputError, placeText } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import type { FileFormat, ReadOptions } from "../file-format";
import { fileFromText, type InputFile } from "../input-file";
import type { Field, Layout } from "../layout";
import { readDelimited } from "../read-delimited";
import { readText } from "../read-text";
import { placeOf, plainValue, rowIndexes, type Table, texts } from "../table";
import { type EmirFileName, emirLayoutOf, parseEmirFileName } from "./file-name";
import { judgeIdentifiers } from "./identifiers";
import { EMIR_COLLATERAL, EMIR_POSITIONS, EMIR_TRADES, EMIR_VALUATIONS } from "./layouts";
import { tidied } from "./tidy";

const SESSION_COLUMNS = ["C.O.B Date", "Valuation timestamp", "Collateral timestamp", "Event date"];
/** From Thursday's session to the Tuesday after Easter. */
const MOST_DAYS_TO_GENERATION = 5;
const MOST_FAULTS_TOLD = 10;
/** From the least to the most sure of its session: a trade's event may be older, and a timestamp of the night after. */
const BY_AUTHORITY = [EMIR_TRADES, EMIR_COLLATERAL, EMIR_VALUATIONS, EMIR_POSITIONS];

function latestDayInRows(table: Table): Day | undefined {
  const column = table.columns.find(({ name }) => SESSION_COLUMNS.includes(name));
  const latest = rowIndexes(table).reduce((reached, row) => {
    const day = String((column && plainValue(column, row)) ?? "").slice(0, 10);
    return day > reached ? day : reached;
  }, "");
  return parseIsoDay(latest);
}

/** The files are made on T+1. I-GEN-03/2025 §1 does not say which day their name carries, so the rows decide. */
function sessionOf(name: EmirFileName | undefined, inRows: Day | undefined): Day | undefined {
  if (!name || inRows === undefined) return name?.date ?? inRows;
  return inRows < name.date && name.date - inRows <= MOST_DAYS_TO_GENERATION ? inRows : name.date;
}

function nameWarnings(table: Table, name: EmirFileName | undefined, inRows: Day | undefined): Text[] {
  if (!name)
    return [
      {
        en: "the name is not File_EEE_00X_zzzz_MMMMCC_YYYYMMDD_vvv, so its member and version are unknown",
        es: "el nombre no es File_EEE_00X_zzzz_MMMMCC_YYYYMMDD_vvv, por lo que se desconocen su miembro y su versión",
      },
    ];
  const known = table.name === EMIR_POSITIONS.name ? 4 : 1;
  return [
    name.environment === "SIM" && {
      en: "the file comes from BME's test environment (SIM)",
      es: "el fichero procede del entorno de pruebas de BME (SIM)",
    },
    name.mic !== "BMCL" && {
      en: `the name has the MIC ${name.mic}, not BME Clearing's BMCL`,
      es: `el nombre lleva el MIC ${name.mic}, no el de BME Clearing, BMCL`,
    },
    name.layoutVersion !== known && {
      en: `the name gives layout version ${name.layoutVersion}; we know version ${known}`,
      es: `el nombre indica la versión de formato ${name.layoutVersion}; conocemos la versión ${known}`,
    },
    inRows !== undefined &&
      inRows !== name.date && {
        en: `its rows are of ${isoDay(inRows)}, but its name says ${isoDay(name.date)}`,
        es: `sus filas son del ${isoDay(inRows)}, pero su nombre indica el ${isoDay(name.date)}`,
      },
  ].filter((warning) => warning !== false);
}

/** One warning for each column that has a code outside the instruction's list. */
function codeWarnings(table: Table, layout: Layout): Text[] {
  return layout.fields.flatMap(({ name, codes }) => {
    const row = codes ? texts(table, name).findIndex((value) => value !== "" && !codes.includes(value)) : -1;
    if (row < 0) return [];
    return {
      en: en`${placeText(placeOf(table, row, name))}: "${texts(table, name)[row]}" should be ${String(codes?.join(" or "))}`,
      es: es`${placeText(placeOf(table, row, name))}: «${texts(table, name)[row]}» debería ser ${String(codes?.join(" o "))}`,
    };
  });
}

function identifierWarnings(table: Table): Text[] {
  const { faults } = judgeIdentifiers(table);
  const told = faults
    .slice(0, MOST_FAULTS_TOLD)
    .map(({ row, column, reason }) => at(placeOf(table, row, column), reason));
  const untold = faults.length - told.length;
  return untold > 0
    ? [
        ...told,
        {
          en: `${table.source}: ${untold} more identifiers are wrong; reconcile lists them`,
          es: `${table.source}: hay ${untold} identificadores erróneos más; la conciliación los enumera`,
        },
      ]
    : told;
}

/** I-GEN-03/2025 §2: a ? hides a value that BME found wrong or lacking. It is read as a blank, so is counted apart. */
async function maskWarnings(file: InputFile, layout: Layout, options: ReadOptions): Promise<Text[]> {
  const fields = layout.fields.map((field): Field => ({ ...field, type: "text" }));
  const raw = await readDelimited(file, { ...layout, fields, dialect: { footer: layout.dialect?.footer } }, options);
  const masked = rowIndexes(raw).flatMap((row) =>
    raw.columns.filter((column) => column.values[row] === "?").map((column) => placeOf(raw, row, column.name)),
  );
  if (masked.length === 0) return [];
  const count =
    masked.length === 1
      ? { en: "this value", es: "este valor" }
      : { en: `this value and ${masked.length - 1} more`, es: `este valor y ${masked.length - 1} más` };
  return [
    {
      en: en`${placeText(masked[0])}: BME masked ${count} with ?, read as missing; a corrected version should follow`,
      es: es`${placeText(masked[0])}: BME ha ocultado ${count} con ?, que se lee como dato ausente; debería llegar una versión corregida`,
    },
  ];
}

/** Only the name tells BME's report from a member's own, which may have the same columns. */
export const format: FileFormat = {
  recognises: (probe) => emirLayoutOf(probe.baseName) !== undefined,
  async read(file, probe, options) {
    const layout = emirLayoutOf(probe.baseName);
    if (!layout)
      throw new InputError(
        { en: "this is none of the four EMIR Refit files", es: "no es ninguno de los cuatro ficheros de EMIR Refit" },
        { file: file.name },
      );
    const text = tidied(await readText(file, options), probe, layout);
    const tidy = fileFromText(file.name, text);
    const table = await readDelimited(tidy, layout, options);
    const name = parseEmirFileName(probe.baseName);
    const inRows = latestDayInRows(table);
    const authority = inRows === undefined ? 0 : BY_AUTHORITY.indexOf(layout) + 1;
    return {
      tables: [table],
      layouts: [layout],
      date: sessionOf(name, inRows),
      batch: name && { name: `${name.environment} ${name.member} ${name.date}`, authority },
      revision: name?.version,
      part: name && `${name.environment} ${name.member}`,
      warnings: [
        ...nameWarnings(table, name, inRows).map((warning) => at({ file: file.name }, warning)),
        ...(text.includes("?") ? await maskWarnings(tidy, layout, options) : []),
        ...codeWarnings(table, layout),
        ...identifierWarnings(table),
      ],
    };
  },
};
