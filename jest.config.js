const { availableParallelism } = require("node:os");

const transform = {
  "\\.(tsx?|m?js)$": [
    "@swc/jest",
    {
      jsc: { target: "es2022", transform: { react: { runtime: "automatic", importSource: "preact" } } },
    },
  ],
};

const shared = {
  transform,
  // Of JavaScript, only d3 is transformed: it is published as ES modules alone.
  transformIgnorePatterns: ["^(?!.*node_modules/(d3-|internmap)).*\\.js$"],
  roots: ["<rootDir>/test"],
  // Looking Math up through the sandbox's global makes a revaluation many times slower.
  sandboxInjectedGlobals: ["Math"],
};
const project = (displayName, options) => ({ displayName, ...shared, ...options });

module.exports = {
  testTimeout: 120_000,
  // Jest would use one worker on two cores, and a browser for each of many cores.
  maxWorkers: Math.min(4, availableParallelism()),
  projects: [
    // Source only: no build, no browser.
    project("unit", { testMatch: ["**/*.test.ts"], testPathIgnorePatterns: ["/test/(built|package|full-pack)/"] }),
    // What `npm run build` wrote: the add-in in the test host and in Chromium, the command and the library.
    project("built", { testMatch: ["**/test/built/**/*.test.ts"] }),
    // The package installed outside the checkout, which needs the npm registry.
    project("package", { testMatch: ["**/test/package/**/*.test.ts"] }),
    // The full-size day, which is too large to keep in the repository.
    project("full-pack", { testMatch: ["**/test/full-pack/**/*.test.ts"] }),
  ],
};
