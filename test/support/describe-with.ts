/** A `describe` that needs something of the machine. Without it the tests are skipped loudly, or fail under CI. */
export function describeWith(isThere: unknown, lacking: string, name: string, tests: () => void): void {
  if (isThere) return describe(name, tests);
  if (process.env.CI) return test(name, () => Promise.reject(new Error(lacking)));
  process.stderr.write(`\n*** SKIPPED the tests of "${name}": ${lacking} ***\n\n`);
  describe.skip(name, tests);
}
