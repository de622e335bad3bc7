import { english } from "../../../src/engine/text";
import { start } from "./setting";

// test/built/pane-excel.test.ts runs it to a pass, with the built functions.
test("the self-test reports a request that Excel refuses, and still removes its sheets", async () => {
  const { host, source } = await start();
  host.failWhen((request) => request.includes('"Name":"Charts"'));
  const results = await source.runSelfTest();
  expect(results.map(({ name, passed }) => [english(name), passed])).toEqual([
    ["Excel is recent enough", true],
    ["The test runs to its end", false],
    ["The test's sheets are removed", true],
  ]);
  expect([host.sheetNames(), host.workbook.data.names]).toEqual([["Sheet1"], []]);
});
