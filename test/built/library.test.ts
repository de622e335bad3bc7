import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { projectPath } from "../../scripts/project";
import { FUNCTION_HELP } from "../../src/help";
import { expectExample } from "../support/help-example";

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

test.each(FUNCTION_HELP)("the example of $id", async (help) => {
  const operands = await Promise.all(
    help.example.arguments.map(async (operand: any) =>
      operand?.session
        ? library.registerDay(await library.readDay(projectPath(SESSIONS[operand.session as "sample"])))
        : operand,
    ),
  );
  expectExample(await functions[help.id](...operands), help);
});

test("the version is the package's", () => {
  expect(library.VERSION).toBe(load("bme-margin/package.json").version);
});
