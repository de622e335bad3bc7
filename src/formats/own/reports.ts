// A member's own regulatory report: a row for each record, and any of the report's fields as columns.
import { groupBy } from "../../engine/collections";
import { EMIR_LAYOUTS } from "../emir/layouts";
import { text } from "../fields";
import type { Dialect, Field, Layout } from "../layout";
import { EMIR_FIELDS } from "./emir-fields";
import { headingOf, type ReportField } from "./report-field";
import { SFTR_FIELDS } from "./sftr-fields";

const DIALECT: Dialect = { missingMark: "N/A" };

function numberedLayout(name: string, fields: readonly ReportField[], utiNumber: string): Layout {
  const names = groupBy(
    fields.flatMap((field) => [field.name.en, field.name.es]),
    (fieldName) => fieldName,
  );
  const columns = fields.map((field): Field => {
    const { number, name: fieldName, type } = field;
    const bareNames = [fieldName.en, fieldName.es].filter((bare) => names.get(bare)?.length === 1);
    const uti = number === utiNumber && fieldName.en !== "UTI" ? ["UTI"] : [];
    const aliases = [number, `${number} ${fieldName.es}`, `${headingOf(field)} (input)`, ...bareNames, ...uti];
    // A swap has many settlement dates, so that field is text.
    return { name: headingOf(field), type, aliases, dateLike: fieldName.en === "Settlement date" };
  });
  // The first two are those of our own sheet, so that it can be filled in and handed back.
  const labels = [text("Record", { aliases: ["Registro"] }), text("Report", { aliases: ["Notificación"] })];
  return { family: "own", name, fields: [...labels, ...columns], dialect: DIALECT };
}

export const OWN_EMIR: Layout = numberedLayout("OWN EMIR", EMIR_FIELDS, "2.12");
export const OWN_SFTR: Layout = numberedLayout("OWN SFTR", SFTR_FIELDS, "2.1");

/** BME's position file gives this field item 2_5, which in EMIR Refit is the PTRR ID. */
const MISNUMBERED = ["Product identification type"];

const refitFields = groupBy(
  EMIR_LAYOUTS.flatMap((layout) => layout.fields).filter((field) => !MISNUMBERED.includes(field.name)),
  (field) => field.name,
);

/** Every field of the four harmonised files, from the member's side. */
export const OWN_REFIT: Layout = {
  family: "own",
  name: "OWN EMIR REFIT",
  fields: [...refitFields].map(([name, fields]) => ({
    name,
    type: fields[0].type,
    aliases: [...new Set(fields.flatMap((field) => field.aliases ?? []))],
  })),
  dialect: DIALECT,
};

export const OWN_REPORT_LAYOUTS: readonly Layout[] = [OWN_EMIR, OWN_SFTR, OWN_REFIT];
