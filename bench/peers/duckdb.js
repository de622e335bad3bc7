// Loads every file of a folder into DuckDB's memory, on all cores, and prints how long that took.
const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { DuckDBInstance, version } = require("@duckdb/node-api");

async function main(folder) {
  const connection = await (await DuckDBInstance.create(":memory:")).connect();
  const startMs = performance.now();
  for (const [index, name] of readdirSync(folder).entries()) {
    // Its sample of the rows would take this column for dates.
    const types = name.startsWith("CSCENARIOS") ? ", types = {'Scenario ID': 'VARCHAR'}" : "";
    await connection.run(`CREATE TABLE t${index} AS FROM read_csv($path, delim = ';'${types})`, {
      path: join(folder, name),
    });
  }
  console.log(JSON.stringify({ ms: performance.now() - startMs, version: version() }));
}

void main(process.argv[2]);
