import { XMLParser, XMLValidator } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import { parseArea } from "./office-host/area";

const LISTS = new Set(["sheet", "si", "row", "c", "Relationship", "definedName", "mergeCell", "col"]);
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  parseTagValue: false,
  trimValues: false,
  isArray: (name, _path, _isLeaf, isAttribute) => !isAttribute && LISTS.has(name),
});

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

/** Opens an .xlsx with none of the writer's code. A blank is "", as Excel gives it. */
export function readXlsx(bytes: Uint8Array) {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
  const parse = (path: string) => parser.parse(parts[path]);
  const texts = parse("xl/sharedStrings.xml").sst.si.map(({ t }: any) => unescaped(t["#text"]));
  const links = parse("xl/_rels/workbook.xml.rels").Relationships.Relationship;
  const { workbook } = parse("xl/workbook.xml");
  const pathOf = (name: string): string => {
    const id = workbook.sheets.sheet.find((sheet: any) => sheet.name === name)["r:id"];
    return `xl/${links.find(({ Id }: any) => Id === id).Target}`;
  };
  return {
    parts,
    malformedParts: () => Object.keys(parts).filter((path) => XMLValidator.validate(parts[path]) !== true),
    sheetNames: workbook.sheets.sheet.map(({ name }: any) => name) as string[],
    names: new Map<string, string>(workbook.definedNames?.definedName.map((it: any) => [it.name, it["#text"]])),
    xmlOf: (name: string): string => parts[pathOf(name)],
    cellsOf(name: string): (string | number)[][] {
      const rows: (string | number)[][] = [];
      for (const { r, c = [] } of parse(pathOf(name)).worksheet.sheetData.row) {
        const values: (string | number)[] = (rows[r - 1] = []);
        for (const { r, t, v } of c) {
          values[parseArea(r)!.column] =
            v === undefined ? "" : t === "s" ? texts[Number(v)] : t === "str" ? v : Number(v);
        }
      }
      return Array.from(rows, (row = []) => Array.from(row, (value) => value ?? ""));
    },
  };
}
