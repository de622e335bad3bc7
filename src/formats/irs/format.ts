import { InputError } from "../../engine/input-error";
import { scanFile } from "../delimited/scan-file";
import type { FileContent, FileFormat, FileProbe, ReadOptions } from "../file-format";
import type { InputFile } from "../input-file";
import { headRows } from "../probe";
import { readDelimited } from "../read-delimited";
import { findColumn, placeOf, type Table, texts } from "../table";
import type { IrsLayout } from "./irs-layout";
import { CSCENARIOS } from "./layouts-general";
import { layoutByContent, layoutByName } from "./recognise";
import { stampOf, timingOf } from "./report-stamp";
import { scenarioMatrices } from "./scenario-matrices";
import { ScenarioPivot } from "./scenario-pivot";
import { shortLegWarnings } from "./short-legs";

/** A member may well have none of these on a day, and a file with no header is then empty. */
const OFTEN_EMPTY = ["CCONSIDERATIONS", "CTRADES"];

async function readScenarios(file: InputFile, probe: FileProbe, options: ReadOptions): Promise<FileContent> {
  const { sink, warnings } = await scanFile(
    file,
    CSCENARIOS,
    options,
    (fields, expectedRows) => new ScenarioPivot(file.name, fields, expectedRows),
  );
  const tables = scenarioMatrices(sink, file.name);
  return { tables, ...timingOf(sink.stamp, probe.baseName), whole: true, warnings: [...warnings, ...sink.warnings] };
}

function refuseEncryptedFixings(table: Table): void {
  const row = texts(table, "Encrypted").indexOf("1");
  if (row >= 0)
    throw new InputError(
      {
        en: "the fixing is encrypted, so its rate cannot be used",
        es: "el fixing está cifrado, por lo que no se puede usar su tipo",
      },
      placeOf(table, row, "Encrypted"),
    );
}

async function readTable(
  file: InputFile,
  layout: IrsLayout,
  probe: FileProbe,
  options: ReadOptions,
): Promise<FileContent> {
  const table = await readDelimited(file, layout, options);
  if (layout.name === "CFIXING") refuseEncryptedFixings(table);
  const member = findColumn(table, "CCPMember")?.values[0];
  const isOddlyEmpty = table.rowCount === 0 && !OFTEN_EMPTY.includes(layout.name);
  return {
    tables: [table],
    layouts: [layout],
    ...timingOf(stampOf(table), probe.baseName),
    part: String(member ?? ""),
    warnings: [
      ...(isOddlyEmpty
        ? [{ en: `${file.name}: the file has no rows`, es: `${file.name}: el fichero no tiene filas` }]
        : []),
      ...(layout.name === "CCOUPONS" ? shortLegWarnings(table) : []),
    ],
  };
}

async function read(file: InputFile, probe: FileProbe, options: ReadOptions): Promise<FileContent> {
  const layout = layoutByContent(probe) ?? layoutByName(probe.baseName);
  if (!layout)
    throw new InputError(
      { en: "not a file of the IRS segment", es: "no es un fichero del segmento de IRS" },
      { file: file.name },
    );
  if (headRows(probe).length === 0 && !OFTEN_EMPTY.includes(layout.name))
    throw new InputError(
      { en: "the file is empty: download it again", es: "el fichero está vacío: descárguelo de nuevo" },
      { file: file.name },
    );
  if (probe.head.trimStart().startsWith("<"))
    throw new InputError(
      {
        en: `expected the rows of ${layout.name}, but found a web page or XML`,
        es: `se esperaban las filas de ${layout.name}, pero es una página web o un XML`,
      },
      {
        file: file.name,
        line: 1,
      },
    );
  return layout === CSCENARIOS && !options.longScenarios
    ? readScenarios(file, probe, options)
    : readTable(file, layout, probe, options);
}

/** An IRS file whatever its name. */
export const format: FileFormat = { recognises: (probe) => layoutByContent(probe) !== undefined, read };

/** The last resort: a file with an IRS name that nothing else claims is read as one, so that its fault is named. */
export const formatByName: FileFormat = {
  recognises: ({ baseName }) =>
    layoutByName(baseName) !== undefined && !/\.(pdf|docx?|md|png|jpe?g|json|log|md5|sha\d*|sig|xsd)$/i.test(baseName),
  read,
};
