import { at, type Place } from "../../engine/input-error";
import { en, english, es, type Text } from "../../engine/text";
import { collapseDuplicates } from "../duplicates";
import type { FileContent } from "../file-format";
import { tableFromRows, type Value } from "../table";
import { envelopesOf } from "./envelope";
import { ISO_LAYOUTS } from "./layouts";
import { type Reader, rowsOf } from "./match-rules";
import { MESSAGES } from "./messages";
import { sequencesOf } from "./sequence";

/** Thousands of messages may share one fault: it is told once, at its first place, with a count. */
class Warnings {
  private readonly faults = new Map<string, { first: Text; count: number }>();

  readonly add = (reason: Text, place: Place): void => {
    const key = `${place.field} ${english(reason)}`;
    const known = this.faults.get(key);
    if (known) known.count++;
    else this.faults.set(key, { first: at(place, reason), count: 1 });
  };

  list(): Text[] {
    return [...this.faults.values()].map(({ first, count }) =>
      count > 1 ? { en: en`${first} (${String(count)} times)`, es: es`${first} (${String(count)} veces)` } : first,
    );
  }
}

/** ISO Interface §5.2, field 12: a price is written without a sign, and is negative if the cash amount is. */
function signPrice(values: Map<string, Value>): void {
  const price = values.get("Price");
  if (typeof price === "number" && price > 0 && Number(values.get("Cash")) < 0) values.set("Price", -price);
}

/**
 * A table for each type of message in the text. The content has no date: a balance comes from the trades of several
 * sessions, so messages of different days belong together.
 */
export function readMessages(text: string, file: string): FileContent {
  const warnings = new Warnings();
  const reader: Reader = { file, warn: warnings.add, lastRead: new Map() };
  const found = ISO_LAYOUTS.map((layout) => ({ layout, rows: [] as Value[][], lines: [] as number[] }));
  for (const envelope of envelopesOf(text, file, warnings.add)) {
    const name = `MT${envelope.type}`;
    const table = found.find(({ layout }) => layout.name === name);
    if (!table) {
      warnings.add(
        {
          en: `${name} is not in BME's interface, so it was not read`,
          es: `${name} no figura en la interfaz de BME, por lo que no se ha leído`,
        },
        { file, line: envelope.line },
      );
      continue;
    }
    rowsOf(sequencesOf(envelope, file), MESSAGES[name], reader).forEach((row, position) => {
      const { sender, receiver, user } = envelope;
      row.values
        .set("Sender", sender)
        .set("Receiver", receiver)
        .set("User", user)
        .set("Item", position + 1);
      signPrice(row.values);
      table.rows.push(table.layout.fields.map((field) => row.values.get(field.name) ?? null));
      table.lines.push(row.line);
    });
  }
  const tables = found
    .filter(({ rows }) => rows.length > 0)
    .map(({ layout, rows, lines }) =>
      collapseDuplicates(tableFromRows({ ...layout, source: file }, layout.fields, rows, lines), layout),
    );
  return { tables, warnings: warnings.list() };
}
