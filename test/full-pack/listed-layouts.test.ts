import { readFileSync } from "node:fs";
import { FIXML_LAYOUTS } from "../../src/formats/fixml/layouts";
import { MEFFSTATION_LAYOUTS } from "../../src/formats/meffstation/layouts";
import { FIXML_INDEX, MEFFSTATION_INDEX } from "../formats/meffstation/file-indexes";
import { referencePath } from "../support/full-pack";

const meffstation = readFileSync(referencePath("specs", "meffstation-files.v11.30.txt"), "utf8");
const fixml = readFileSync(referencePath("specs", "irs-fixml-files.v1.9.txt"), "utf8");
const between = (text: string, start: string, end: string) =>
  text.slice(text.lastIndexOf(start), text.lastIndexOf(end));

test("our copies of the file indexes are the specifications' own", () => {
  const index = between(meffstation, "File index", "\n1 Introduction").replace("CDFLTAS", "CDELTAS");
  expect(index.match(/^C[A-Z_]+(?=\.)/gm)).toEqual(MEFFSTATION_INDEX);
  expect(between(fixml, "2.1 Results\n", "3. Report details").match(/(?<=^|\t)C[A-Z]{6,}(?=\t)/gm)).toEqual(
    FIXML_INDEX,
  );
});

/** The text confuses l with I, and breaks long names. */
const squeezed = (name: string) =>
  name
    .toLowerCase()
    .replace(/\(short\)|(?<=filler) \d+|[^a-z0-9]/g, "")
    .replaceAll("l", "i");

/** Fields whose row is misnumbered, misspelt or split over lines in the text. */
const NOT_FOUND_BY_NUMBER: Record<string, string> = {
  CYIELDCURVE: "CalcType",
  CTRADES: "PreviousTradeID",
  CTRADESNL: "FTL",
  CHISTTRADES: "OrigTradeReference1",
  CMARGINOPENPOSITION: "ShortPosition",
  CMARGINOPENPOSITIONREL: "MarginAccountMember",
  COPENPOSITIONPL: "MemberPL",
  CCPCOLLATERALFEES: "CollateralAccountMember NonCashCollateralFeeAmt",
  CVARMARGIN: "InitialValue",
  CVARMARGINPEND: "InitialValue",
  CVALUATIONOTH: "InitialValue GrossTradeAmtDiff Currency InitialDate",
  CCPPLEDGES: "AssetCode",
  CCPREQMARGM: "CollateralAccountMember",
  CCPALLOCAS: "CollateralAccountMember",
  CACCOUNTSETTLCCYDET: "GrossDeliveryAmt",
  CCPCASHMOVTREAS: "Type",
};

test("each MEFFStation field stands at the number that the specification gives it", () => {
  const chapters = meffstation.slice(meffstation.indexOf("\n2 General Data"));
  const sections = chapters.split(/^(?=\d+\.\d+ [A-Zx])/m);
  // One is XML, and the other's table has lost its columns.
  for (const { name, section, fields } of MEFFSTATION_LAYOUTS.filter(
    (layout) => !["CCPMARGINSCLM", "CSPOTTRADESBRKDDET"].includes(layout.name),
  )) {
    const text = sections.find((candidate) => candidate.startsWith(`${section} `))!;
    const rows = text.split("\n").map((row) => row.split("\t"));
    const standsAt = (field: string, position: number) =>
      rows.some((cells) =>
        [0, 1].some(
          (at) =>
            new RegExp(`^${position}N?$`).test(cells[at]) &&
            cells
              .slice(at + 1, at + 3)
              .map(squeezed)
              .includes(squeezed(field)),
        ),
      );
    const astray = fields
      .filter((field, at) => !field.uncertain && !standsAt(field.name, at + 1))
      .map((field) => field.name);
    expect([name, text.includes(`${name}.`), astray.join(" ")]).toEqual([name, true, NOT_FOUND_BY_NUMBER[name] ?? ""]);

    const repeats = fields.at(-1)!.repeats ?? [];
    for (const field of repeats) expect(squeezed(text)).toContain(squeezed(field.name));
    const lastNumber = Math.max(...rows.map(([first]) => Number(/^(\d+)[NR]?$/.exec(first)?.[1] ?? 0)));
    expect([name, lastNumber <= fields.length + repeats.length]).toEqual([name, true]);
  }
});

test("each code that a FIXML layout looks for is in that report's definition", () => {
  const definitions = fixml.split(/^(?=C[A-Z]+\.[cs]c\t)/m);
  for (const { name, aliases, fields } of FIXML_LAYOUTS.filter((layout) => !layout.name.startsWith("CALLOC"))) {
    const text = definitions.find((candidate) => [name, ...aliases].some((own) => candidate.startsWith(`${own}.`)))!;
    const codes = fields.flatMap(({ paths }) => paths.flatMap((path) => path.match(/(?<=[[@])\w+/g) ?? []));
    expect([name, codes.filter((code) => !new RegExp(`\\b${code}\\b`).test(text))]).toEqual([name, []]);
  }
});
