import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { CONFIDENCE, COUNT, NOT_NEGATIVE, RELATIVE_TOLERANCE } from "../../formats/values/rules";
import { CASH_TOLERANCE, MODEL_TOLERANCE } from "../../reconcile/compare";
import { CONVENTIONS } from "../../session/conventions";
import type { Settings } from "../../session/settings";
import { Button } from "../controls/button";
import { NumberField, SelectField } from "../controls/fields";
import { Message } from "../controls/message";
import { setConventions } from "../state/conventions";
import { pane, update } from "../state/store";
import { useJob } from "../views/use-job";
import { say, show } from "../words";
import type { Scope } from "../worker/job";
import { AccountClasses } from "./account-classes";
import { ConventionSettings } from "./convention-settings";

/** The first option of each is the default, which the settings leave out. */
const CHOICES: readonly {
  key: "revalue" | "circular";
  label: Text;
  options: readonly { value: string; label: Text }[];
}[] = [
  {
    key: "revalue",
    label: { en: "Revaluation", es: "Revaluación" },
    options: [
      { value: "", label: { en: "Worst scenarios, as the circular says", es: "Peores escenarios, según la circular" } },
      { value: "all", label: { en: "Every scenario", es: "Todos los escenarios" } },
      { value: "none", label: { en: "None: delta-gamma only", es: "Ninguna: solo delta-gamma" } },
    ],
  },
  {
    key: "circular",
    label: "Circular",
    options: [
      { value: "", label: "C-IRS-05/2023" },
      { value: "2018", label: "C-IRS-11/2018" },
    ],
  },
];

const STANDARD: Text = { en: "Standard", es: "Estándar" };
const FROM_FILES: Text = { en: "From the files", es: "De los ficheros" };
const NUMBERS = [
  {
    key: "toleranceAmount",
    label: { en: "Tolerance, amount", es: "Tolerancia absoluta" },
    rule: NOT_NEGATIVE,
    placeholder: STANDARD,
  },
  {
    key: "toleranceRelative",
    label: { en: "Tolerance, fraction", es: "Tolerancia relativa" },
    rule: RELATIVE_TOLERANCE,
    placeholder: STANDARD,
  },
  {
    key: "hvarConfidence",
    label: { en: "HVaR confidence", es: "Confianza del HVaR" },
    rule: CONFIDENCE,
    placeholder: FROM_FILES,
  },
  {
    key: "esConfidence",
    label: { en: "ES confidence", es: "Confianza del ES" },
    rule: CONFIDENCE,
    placeholder: FROM_FILES,
  },
  { key: "hvarRank", label: { en: "HVaR rank", es: "Orden del HVaR" }, rule: COUNT, placeholder: FROM_FILES },
  {
    key: "esCount",
    label: { en: "Scenarios in ES", es: "Escenarios del ES" },
    rule: COUNT,
    placeholder: FROM_FILES,
  },
] as const;

function standardTolerances(): string {
  const [amount, share, cash] = [MODEL_TOLERANCE.absolute, MODEL_TOLERANCE.relative, CASH_TOLERANCE.absolute].map(
    (value) => show(value, "text"),
  );
  return say({
    en: `Two amounts match if they are within either tolerance. The standard ones are ${amount} and ${share} for modelled amounts, and ${cash} for cash.`,
    es: `Dos importes coinciden si cumplen cualquiera de las dos tolerancias. Las estándar son ${amount} y ${share} para importes de modelo, y ${cash} para efectivo.`,
  });
}

function set(change: Settings): void {
  const entries = Object.entries({ ...pane().settings, ...change });
  update({ settings: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) });
}

export function SettingsPanel({ scope }: { readonly scope: Scope }): VNode {
  const { settings } = scope;
  const unsettled = useJob("accountsWithoutClass", {}, { ...scope, settings: {} });
  const accounts = unsettled.status === "done" ? unsettled.output : [];
  return (
    <section class="card stack">
      <h2>{say({ en: "Settings", es: "Ajustes" })}</h2>
      <div class="columns">
        {NUMBERS.map(({ key, ...field }) => (
          <NumberField
            key={key}
            {...field}
            value={settings[key] ?? null}
            onChange={(value) => set({ [key]: value ?? undefined })}
          />
        ))}
      </div>
      <p class="quiet">{standardTolerances()}</p>
      {CHOICES.map(({ key, ...field }) => (
        <SelectField
          key={key}
          {...field}
          value={settings[key] ?? ""}
          onChange={(value) => set({ [key]: value || undefined })}
        />
      ))}
      <ConventionSettings scope={scope} />
      {accounts.length > 0 && (
        <>
          <h3>
            {say({ en: "Accounts whose class no file gives", es: "Cuentas cuya clase no consta en los ficheros" })}
          </h3>
          <AccountClasses
            accounts={accounts}
            classes={settings.accountClasses ?? {}}
            onChange={(accountClasses) => set({ accountClasses })}
          />
        </>
      )}
      <p class="quiet">
        {say({
          en: "They apply to every open day, and the conventions are kept for next time. Sheets already written keep the settings that they were written with.",
          es: "Se aplican a todos los días abiertos, y las convenciones se conservan para la próxima vez. Las hojas ya escritas conservan los ajustes con los que se escribieron.",
        })}
      </p>
    </section>
  );
}

/** A setting that moves the figures or the verdict is never out of sight. */
export function ChangedSettings(): VNode | null {
  const { settings } = pane();
  const changes = [
    ...CHOICES.flatMap(({ key, label, options }) =>
      options.filter(({ value }) => value === settings[key]).map((option) => `${say(label)}: ${say(option.label)}`),
    ),
    ...NUMBERS.flatMap(({ key, label }) =>
      settings[key] === undefined ? [] : `${say(label)}: ${show(settings[key], "text")}`,
    ),
    ...CONVENTIONS.flatMap(({ name, point, values }) => {
      const value = settings.conventions?.[name];
      return value === undefined ? [] : `${say(point)}: ${say(values[value])}`;
    }),
  ];
  if (changes.length === 0) return null;
  return (
    <Message tone="info">
      <p>{changes.join(" · ")}</p>
      <Button
        look="link"
        label={{ en: "Back to the defaults", es: "Restablecer" }}
        onClick={() => {
          update({ settings: { accountClasses: settings.accountClasses } });
          setConventions({});
        }}
      />
    </Message>
  );
}
