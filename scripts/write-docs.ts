import { writeFileSync } from "node:fs";
import { functionMetadata } from "./build/function-metadata";
import { referencePages } from "./docs/pages";
import { pagesWithReadings } from "./docs/readings-tables";
import { projectPath } from "./project";
import { runScript } from "./run-script";

runScript(async () => {
  const pages = await referencePages(String((await functionMetadata())["functions.json"]));
  for (const [name, text] of Object.entries({ ...pages, ...pagesWithReadings() }))
    writeFileSync(projectPath("docs", name), text);
});
