import type { Day } from "../../engine/calendar/day";
import { compareText } from "../../engine/collections";
import { english, type Text } from "../../engine/text";
import type { Table } from "../../formats/table";
import { asWarnings, type ClearingDay, warningsOf } from "../clearing-day";
import { currentFiles, joinFiles, tableKey } from "./join-files";
import { restoreLostZeros } from "./lost-zeros";
import { fileKind, isStanding } from "./previous-close";
import type { ReadFile } from "./read-files";
import { separateSharedAccounts } from "./shared-accounts";

const fileKey = (table: Table): string => tableKey({ family: table.family, name: fileKind(table) });

/** A day lists its tables' warnings itself, so that the tables are the same whether they come from files or sheets. */
function withoutWarnings(table: Table): Table {
  const bare = { ...table };
  delete bare.warnings;
  return bare;
}

/** Positions at noon and margins at the close are of different books. */
function mixedTimes(files: readonly ReadFile[]): Text[] {
  const moving = files.filter(
    (file) => file.date !== undefined && file.tables.some((table) => table.family === "irs" && !isStanding(table)),
  );
  const [intraday, close] = [moving.find((file) => file.intraday), moving.find((file) => !file.intraday)];
  return intraday && close
    ? [
        {
          en: `${intraday.source.name} is an intraday file and ${close.source.name} is of the close, so their figures may not agree`,
          es: `${intraday.source.name} es un fichero intradía y ${close.source.name} es del cierre, por lo que sus cifras pueden no cuadrar`,
        },
      ]
    : [];
}

/** One day from its files. With `earlier`, the same day as it was loaded before, they add to its tables or replace them. */
export function assembleDay(date: Day | null, files: readonly ReadFile[], earlier?: ClearingDay): ClearingDay {
  const given = files.flatMap((file) => file.tables);
  const givenKeys = new Set(given.map(fileKey));
  const before = earlier?.tables ?? [];
  const mended = restoreLostZeros([...given, ...before]);
  const mend = (table: Table): Table => mended.get(table) ?? table;
  const { current, warnings: fileWarnings } = currentFiles(
    files.map((file) => ({ ...file, tables: file.tables.map(mend) })),
  );

  const replacedKinds = [...new Set(before.filter((table) => givenKeys.has(fileKey(table))).map(fileKind))];
  const replacedFiles =
    earlier?.files.filter((file) => file.kind.split(", ").some((kind) => replacedKinds.includes(kind))) ?? [];
  const joined = [...before.filter((table) => !givenKeys.has(fileKey(table))).map(mend), ...joinFiles(current)];
  const { tables, warnings: accountWarnings } = separateSharedAccounts(joined);
  const warnings = [
    ...(earlier ? warningsOf(earlier) : []).filter(
      (warning) => !replacedFiles.some((file) => english(warning).startsWith(file.name)),
    ),
    ...(replacedKinds.length > 0
      ? [
          {
            en: `The new files replace what was loaded before of ${replacedKinds.join(", ")}`,
            es: `Los ficheros nuevos sustituyen a los ya cargados de ${replacedKinds.join(", ")}`,
          },
        ]
      : []),
    ...fileWarnings,
    ...current.flatMap((file) => file.warnings ?? []),
    ...tables.flatMap((table) => table.warnings ?? []),
    ...accountWarnings,
    ...mixedTimes(current),
  ];
  return {
    date,
    // By file, so that neither the files' names nor the order in which they were dropped changes a day.
    tables: tables.map(withoutWarnings).sort((left, right) => compareText(fileKey(left), fileKey(right))),
    files: [
      ...(earlier?.files.filter((file) => !replacedFiles.includes(file)) ?? []),
      ...current.map((file) => file.source),
    ],
    ...asWarnings(warnings),
  };
}
