const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each layer may import only those before it. */
const LAYERS = ["engine", "formats", "session", "reconcile", "report", "help", "workbook"];
/** The front ends share the layers and never import each other. */
const FRONT_ENDS = ["functions", "taskpane", "cli"];

function importRules(folder) {
  const later = LAYERS.includes(folder) ? LAYERS.slice(LAYERS.indexOf(folder) + 1) : [];
  const barred = [...later, ...FRONT_ENDS.filter((name) => name !== folder)];
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: "Imports run one way: docs/architecture.md." },
  ];
  if (folder !== "cli") patterns.push({ regex: "^node:", message: "Only the command may need Node." });
  if (folder === "cli") patterns.push({ regex: "/workbook/excel/", message: "The command runs without Office." });
  if (folder === "engine")
    patterns.push({ regex: "^(?!\\.|decimal\\.js$)", message: "The engine uses decimal.js alone." });
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

module.exports = typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  ...typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error" } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{src,scripts,bench}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
  ...[...LAYERS, ...FRONT_ENDS].map(importRules),
  {
    files: ["src/**"],
    ignores: ["src/workbook/excel/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Excel", property: "run", message: "Only src/workbook/excel talks to Excel." },
      ],
    },
  },
  {
    files: ["src/workbook/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/no-empty-load": "error",
    },
  },
);
