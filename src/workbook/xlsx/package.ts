import { strToU8, Zip, ZipDeflate } from "fflate";
import { sum } from "../../engine/collections";
import { element, RELATIONSHIPS, SCHEMAS, XML_HEAD } from "./xml";

const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const CONTENT_TYPES = {
  officeDocument: `${SPREADSHEET}.sheet.main+xml`,
  worksheet: `${SPREADSHEET}.worksheet+xml`,
  styles: `${SPREADSHEET}.styles+xml`,
  sharedStrings: `${SPREADSHEET}.sharedStrings+xml`,
  table: `${SPREADSHEET}.table+xml`,
  drawing: "application/vnd.openxmlformats-officedocument.drawing+xml",
  chart: "application/vnd.openxmlformats-officedocument.drawingml.chart+xml",
} as const;

const BATCH_CHARACTERS = 1 << 18;
/** Fixed, so that the same day always gives the same bytes. */
const PART_DATE = "2000-01-01T12:00:00";

export interface Part {
  readonly kind: keyof typeof CONTENT_TYPES;
  /** Below xl/. */
  readonly path: string;
}

/** The id by which a part refers to the one at this position among its links. */
export function linkId(position: number): string {
  return `rId${position + 1}`;
}

/** An Office Open XML package (ECMA-376 part 2). Each part is compressed as it comes, and never held whole. */
export class XlsxPackage {
  private readonly chunks: Uint8Array[] = [];
  private readonly parts: Part[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  add(kind: Part["kind"], markup: Iterable<string>, links: readonly Part[] = []): Part {
    const number = this.parts.filter((part) => part.kind === kind).length + 1;
    const isSingle = kind === "officeDocument" || kind === "styles" || kind === "sharedStrings";
    const folder = isSingle ? "" : `${kind}s/`;
    const stem = kind === "officeDocument" ? "workbook" : kind === "worksheet" ? "sheet" : kind;
    const file = `${stem}${isSingle ? "" : number}.xml`;
    this.write(`xl/${folder}${file}`, markup);
    if (links.length > 0) this.link(`xl/${folder}_rels/${file}.rels`, folder ? "../" : "", links);
    const part = { kind, path: folder + file };
    this.parts.push(part);
    return part;
  }

  finish(workbook: Part): Uint8Array {
    this.link("_rels/.rels", "xl/", [workbook]);
    const types = element(
      "Types",
      { xmlns: `${SCHEMAS}/package/2006/content-types` },
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
      this.parts.map(({ kind, path }) =>
        element("Override", { PartName: `/xl/${path}`, ContentType: CONTENT_TYPES[kind] }),
      ),
    );
    this.write("[Content_Types].xml", [types]);
    this.zip.end();
    const bytes = new Uint8Array(sum(this.chunks.map((chunk) => chunk.length)));
    let offset = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }

  private link(path: string, prefix: string, targets: readonly Part[]): void {
    const links = targets.map(({ kind, path }, position) =>
      element("Relationship", { Id: linkId(position), Type: `${RELATIONSHIPS}/${kind}`, Target: prefix + path }),
    );
    this.write(path, [element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, links)]);
  }

  private write(path: string, markup: Iterable<string>): void {
    const entry = Object.assign(new ZipDeflate(path, { level: 2 }), { mtime: PART_DATE });
    this.zip.add(entry);
    let batch = XML_HEAD;
    for (const piece of markup) {
      batch += piece;
      if (batch.length < BATCH_CHARACTERS) continue;
      entry.push(strToU8(batch));
      batch = "";
    }
    entry.push(strToU8(batch), true);
  }
}
