import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { projectPath } from "../../scripts/project";
import { FUNCTION_HELP } from "../../src/help";

// By the package's own name, as a user imports it.
const load = createRequire(projectPath("package.json"));
const library = load("bme-margin");
const functions = load("bme-margin/functions");
const cases = JSON.parse(readFileSync(projectPath("test/fixtures/function-cases.json"), "utf8"));
const SESSIONS = { sample: "samples/sample.zip", "next-sample": "samples/next-sample.zip", listed: "samples/listed" };

test.each<any>(cases)("$function: $why", async ({ function: name, args, expect: expected, errorMentions }) => {
  const result = (async () => functions[name](...args))();
  if (errorMentions) return expect(result).rejects.toThrow(errorMentions);
  const near = (value: any): any => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 6));
  expect(JSON.parse(JSON.stringify(await result))).toEqual(near(expected));
});

test("every function has an example", () => {
  expect(FUNCTION_HELP.map((help) => help.id).sort()).toEqual(Object.keys(functions).sort());
});

test.each(FUNCTION_HELP)("the example of $id", async ({ id, example }) => {
  const operands = await Promise.all(
    example.arguments.map(async (operand: any) =>
      operand?.session
        ? library.registerDay(await library.readDay(projectPath(SESSIONS[operand.session as "sample"])))
        : operand,
    ),
  );
  const result = await functions[id](...operands);
  const cell = !Array.isArray(result)
    ? result
    : example.at
      ? result[example.at[0]][example.at[1]]
      : result.at(-1).at(-1);
  if (typeof example.expected === "string") return expect(cell).toBe(example.expected);
  // To the last digit that the example prints, or to the one part in a million that the sample's cents allow.
  const decimals = String(example.expected).split(".")[1]?.length ?? 2;
  const usesSample = example.arguments.some((operand: any) => operand?.session);
  const allowed = Math.max(10 ** -Math.max(2, decimals), usesSample ? 1e-6 * Math.abs(example.expected) : 0);
  expect(Math.abs(cell - example.expected)).toBeLessThanOrEqual(allowed);
});

test("the version is the package's", () => {
  expect(library.VERSION).toBe(load("bme-margin/package.json").version);
});
