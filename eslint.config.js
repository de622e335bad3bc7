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

/** A sentence written as a plain string, alone or as a branch of a condition, where `place` says. */
function englishOnly(place) {
  const sentence =
    ":matches(Literal[value=/[a-z] [a-z]/], TemplateLiteral:has(> TemplateElement[value.raw=/[a-z] | [a-z]/]))";
  const message = "Write it in both languages, as { en, es }: src/engine/text.ts.";
  return [place(sentence), `${place("ConditionalExpression")} > ${sentence}:not(.test)`].map((selector) => ({
    selector,
    message,
  }));
}

const ENGLISH_ONLY = [
  (node) => `NewExpression[callee.name=/InputError$/] > ${node}:first-child`,
  (node) => `CallExpression:matches([callee.name=/^refus/], [callee.property.name=/^refus/]) > ${node}:last-child`,
  (node) =>
    `CallExpression:matches([callee.name=/^(warn|refusal)$/], [callee.property.name=/^(warn|refusal)$/], [callee.object.name="warnings"]) > ${node}:first-child`,
  (node) => `VariableDeclarator[id.name=/^(reason|warning|why)$/] > ${node}`,
  (node) => `Property[key.name="help"] > ${node}`,
  (node) => `Property[key.name="warnings"] > ArrayExpression > ${node}`,
].flatMap(englishOnly);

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
  { files: ["src/**"], rules: { "no-restricted-syntax": ["error", ...ENGLISH_ONLY] } },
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
