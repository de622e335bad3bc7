import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { dependencies } from "../../package.json";
import { distFolder, LOCAL_ADDRESS, projectPath } from "../../scripts/project";
import * as functions from "../../src/functions";
import { SAMPLES } from "../../src/taskpane/samples";
import { describePane } from "../support/describe-pane";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";

const built = (name: string) => readFileSync(join(distFolder("add-in"), name));
const parse = (xml: Buffer): Document => new JSDOM(xml.toString(), { contentType: "text/xml" }).window.document;
const all = (document: Document, selector: string) => [...document.querySelectorAll(selector)];
const metadata = (name: string): any[] => JSON.parse(built(name).toString()).functions;

function urlsOf(manifest: Document): string[] {
  const values = all(manifest, "*").map(
    (element) => element.getAttribute("DefaultValue") ?? element.getAttribute("Value") ?? "",
  );
  return values.filter((value) => value.includes("://"));
}

describe("the manifest", () => {
  const manifest = parse(built("manifest.xml"));
  const resources = all(manifest, "Resources [id]");
  const resource = (id: string | null) => resources.find((element) => element.id === id)!;

  test("office-addin-manifest reads it", () => {
    const { stdout } = spawnSync("npx", ["office-addin-manifest", "info", "manifest.xml"], {
      cwd: projectPath(),
      encoding: "utf8",
      shell: process.platform === "win32",
    });
    expect(stdout).toMatch(/Id: [\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/);
    expect(stdout).toContain("ReadWriteDocument");
  });

  test("each resource is defined once and used, within Office's lengths", () => {
    const used = new Set(all(manifest, "[resid]").map((element) => element.getAttribute("resid")));
    expect(resources.map(({ id }) => id).sort()).toEqual([...used].sort());
    for (const element of resources) {
      expect(element.id.length).toBeLessThanOrEqual(32);
      const texts = [element.getAttribute("DefaultValue"), element.firstElementChild?.getAttribute("Value")];
      for (const text of texts)
        expect(text?.length ?? 0).toBeLessThanOrEqual(element.parentElement!.localName === "ShortStrings" ? 125 : 250);
    }
  });

  test("every address is a file of the build, and every icon has its stated size", () => {
    for (const url of urlsOf(manifest)) expect(built(url.replace(LOCAL_ADDRESS, "")).length).toBeGreaterThan(0);
    for (const image of all(manifest, "[size]")) {
      const png = built(resource(image.getAttribute("resid")).getAttribute("DefaultValue")!.replace(LOCAL_ADDRESS, ""));
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(Array(2).fill(Number(image.getAttribute("size"))));
    }
  });

  test("the pane, the functions and the ribbon share one long-lived runtime", () => {
    const pages = all(manifest, "Runtime[lifetime=long], Page > *, FunctionFile, Action > SourceLocation");
    expect(pages.map((element) => element.getAttribute("resid"))).toEqual(Array(4).fill("Taskpane.Url"));
    const sets = all(manifest, "Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`);
    expect(sets).toEqual([
      "SharedRuntime 1.1",
      "CustomFunctionsRuntime 1.2",
      `ExcelApi ${new OfficeHost().platform.requirementSets.excelapi}`,
    ]);
  });

  test("all its words, and the function help, have a Spanish override", () => {
    const words = resources.filter((element) => element.localName === "String" && element.id !== "Functions.Namespace");
    for (const element of [
      ...words,
      resource("Functions.Metadata.Url"),
      ...all(manifest, "OfficeApp > DisplayName, OfficeApp > Description"),
    ]) {
      expect(element.firstElementChild?.getAttribute("Locale")).toBe("es-ES");
    }
  });
});

describe("the build", () => {
  test("has metadata for each exported function, once, with every argument explained in both languages", () => {
    const [english, spanish] = [metadata("functions.json"), metadata("functions.es.json")];
    expect(english.map(({ id }) => id).sort()).toEqual(Object.keys(functions).sort());
    const helpOf = (entry: any): string[] => [entry, ...entry.parameters].map(({ description }) => description);
    const untranslated = english.filter((entry, index) =>
      helpOf(entry).some((help, line) => !help || help === helpOf(spanish[index])[line]),
    );
    expect(untranslated.map(({ id }) => id)).toEqual([]);
    const withoutHelp = (entries: unknown) =>
      JSON.stringify(entries, (key, value) => (key === "description" ? undefined : value));
    expect(withoutHelp(spanish)).toBe(withoutHelp(english));
    expect(english.filter(({ parameters }) => parameters.some(({ repeating }: any) => repeating))).toEqual([]);
  });

  test("allows no origin but its own and office.js's", () => {
    const page = new JSDOM(built("taskpane.html").toString()).window.document;
    const policy = page.querySelector("meta[http-equiv=Content-Security-Policy]")!.getAttribute("content")!;
    expect(policy).toContain("default-src 'self'");
    const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
    expect(new Set(sources)).toEqual(new Set(["'self'", "'none'", "https://appsforoffice.microsoft.com/lib/"]));
  });

  test("holds every sample that the pane offers, and a notice for each package bundled", () => {
    for (const { zip } of Object.values(SAMPLES)) expect(built(`samples/${zip}`).subarray(0, 2).toString()).toBe("PK");
    const bundled = [...Object.keys(dependencies), "saxen"];
    for (const [folder, names] of [
      ["add-in", bundled],
      ["cli", bundled.filter((name) => name !== "preact")],
    ] as const) {
      const notices = readFileSync(join(distFolder(folder), "THIRD-PARTY-NOTICES.txt"), "utf8");
      for (const name of names) expect(notices).toMatch(new RegExp(`^${name} \\d.*\\(MIT\\)$`, "m"));
      expect(notices).not.toMatch(/GPL|^webpack /m);
    }
  });
});

describePane("the built bundle", (open) => {
  test("associates exactly the functions of its metadata", async () => {
    const page = await open({ prepare: (page) => attachToPage(new OfficeHost(), page) });
    const associated = await page.evaluate<string[]>("Object.keys(CustomFunctions._association.mappings)");
    expect(associated.sort()).toEqual(
      metadata("functions.json")
        .map(({ id }) => id)
        .sort(),
    );
  });
});

describe("npm run site", () => {
  let dist: string;
  beforeEach(() => {
    dist = mkdtempSync(join(tmpdir(), "bme-site-"));
    cpSync(distFolder("add-in"), join(dist, "add-in"), { recursive: true });
  });
  afterEach(() => rmSync(dist, { recursive: true }));
  const site = (address: string) =>
    spawnSync(process.execPath, ["--import", "tsx", "scripts/site.ts", address, "--no-build"], {
      cwd: projectPath(),
      env: { ...process.env, BME_DIST: dist },
      encoding: "utf8",
    });
  const manifestOf = (address: string) => {
    expect(site(address)).toMatchObject({ status: 0, stderr: "" });
    return parse(readFileSync(join(dist, "site/manifest.xml")));
  };
  const idOf = (manifest: Document) => manifest.querySelector("Id")!.textContent;

  test("points every address at the firm's sub-path, under an id that stays with that address", () => {
    const manifest = manifestOf("https://addins.example.com/r&d/margin");
    const local = parse(built("manifest.xml"));
    expect(urlsOf(manifest)).toEqual(
      urlsOf(local).map((url) => url.replace(LOCAL_ADDRESS, "https://addins.example.com/r&d/margin/")),
    );
    expect(all(manifest, "*").map(({ tagName }) => tagName)).toEqual(all(local, "*").map(({ tagName }) => tagName));
    expect(existsSync(join(dist, "site/taskpane.html"))).toBe(true);
    expect(idOf(manifest)).not.toBe(idOf(local));
    expect(idOf(manifestOf("https://addins.example.com/r&d/margin/"))).toBe(idOf(manifest));
  });

  test.each(["http://addins.example.com/", "addins.example.com", "https://addins.example.com/taskpane.html"])(
    "refuses %s",
    (address) => {
      expect(site(address)).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
      expect(existsSync(join(dist, "site"))).toBe(false);
    },
  );
});
