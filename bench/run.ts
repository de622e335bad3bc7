import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Benchmark } from "./measure";

/** `npm run bench` runs every benchmark; `npm run bench -- reading` runs one. */
async function main(chosen: readonly string[]): Promise<void> {
  const all = readdirSync(__dirname)
    .filter((file) => file.endsWith(".ts") && file !== "run.ts")
    .map((file) => file.slice(0, -".ts".length));
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
  console.log("| Work | Ours | Peer | Result | Target | Holds |\n|---|---|---|---|---|---|");
  for (const name of chosen.length > 0 ? chosen : all) {
    const { benchmark } = (await import(`./${name}.ts`)) as { benchmark?: Benchmark };
    for (const row of (await benchmark?.()) ?? []) {
      console.log(
        `| ${[row.work, row.ours, row.peer, row.result, row.target, row.holds ? "yes" : "NO"].join(" | ")} |`,
      );
      if (!row.holds) process.exitCode = 1;
    }
  }
}

void main(process.argv.slice(2));
