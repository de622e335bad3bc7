/** Runs a script's body. A failure prints one line, not a stack trace. */
export function runScript(body: (words: string[]) => Promise<void>): void {
  body(process.argv.slice(2)).catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : String(error));
    process.exit(2);
  });
}
