import { readdirSync } from "node:fs";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { FUNCTION_HELP } from "../../src/help";
import type { FunctionMetadata, MetadataFile } from "../../src/taskpane/functions/metadata";
import { projectPath } from "../project";
import type { Files } from "./emit-files";

/** What has no Spanish help stays in English; a test of the build allows none. */
function inSpanish(metadata: FunctionMetadata): FunctionMetadata {
  const spanish = FUNCTION_HELP.find((help) => help.id === metadata.id)?.spanish;
  return {
    ...metadata,
    description: spanish?.description ?? metadata.description,
    parameters: metadata.parameters.map((parameter) => ({
      ...parameter,
      description: spanish?.arguments[parameter.name] ?? parameter.description,
    })),
  };
}

/** Excel reads one metadata file a language: English from the functions' comments, Spanish from src/help. */
export async function functionMetadata(): Promise<Files> {
  const sources = readdirSync(projectPath("src/functions"))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => projectPath("src/functions", name));
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(sources);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const english = JSON.parse(metadataJson || '{"functions":[]}') as MetadataFile;
  const spanish = { ...english, functions: english.functions.map(inSpanish) };
  return { "functions.json": JSON.stringify(english, null, 2), "functions.es.json": JSON.stringify(spanish, null, 2) };
}
