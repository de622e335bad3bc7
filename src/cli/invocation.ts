import { parseArgs } from "node:util";
import { InputError, VALUE_NEEDED } from "../engine/input-error";
import type { Text } from "../engine/text";
import { numberArgument } from "../formats/arguments";
import { type NumberRule, oddity } from "../formats/values/rules";
import type { Flag, Invocation } from "./command";

function checkFlag(name: string, flag: Flag | undefined, value: string | undefined, timesSeen: number): void {
  const refuse = (reason: Text): never => {
    throw new InputError(reason, { argument: name });
  };
  if (!flag) return refuse({ en: "no such flag; see --help", es: "no existe esta opción; vea --help" });
  const takesValue = flag.value !== undefined || flag.choices !== undefined;
  if (takesValue && (value === undefined || value.startsWith("--"))) refuse(VALUE_NEEDED);
  if (!takesValue && value !== undefined) refuse({ en: "takes no value", es: "no admite valor" });
  if (flag.choices && !flag.hasSynonyms && !flag.choices.includes(value ?? ""))
    refuse({
      en: `expected ${flag.choices.join(" or ")}, not "${value}"`,
      es: `se esperaba ${flag.choices.join(" o ")}, no «${value}»`,
    });
  if (timesSeen > 0 && !flag.repeats) refuse({ en: "is given twice", es: "se ha indicado dos veces" });
}

export function parseInvocation(
  words: readonly string[],
  flags: Readonly<Record<string, Flag>>,
): Omit<Invocation, "progress"> {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, flag]) => [
      name,
      { type: (flag.value ?? flag.choices) ? "string" : "boolean" } as const,
    ]),
  );
  // Not strict, because that would take a negative rate for a flag.
  const { tokens, positionals } = parseArgs({ args: [...words], options, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const earlier = given.get(token.name) ?? [];
    checkFlag(
      token.rawName,
      Object.hasOwn(flags, token.name) ? flags[token.name] : undefined,
      token.value,
      earlier.length,
    );
    given.set(token.name, [...earlier, token.value ?? ""]);
  }
  const text = (flag: string): string | undefined => given.get(flag)?.[0];
  const warnings: Text[] = [];
  return {
    warnings,
    operands: positionals,
    has: (flag) => given.has(flag),
    text,
    texts: (flag) => given.get(flag) ?? [],
    number(flag: string, rule?: NumberRule): number | undefined {
      const value = text(flag);
      if (value === undefined) return undefined;
      const place = { argument: `--${flag}` };
      // A point is always the decimal mark here, so that 1.250 is not in doubt.
      const isPlain = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value) && Number.isFinite(Number(value));
      const number = numberArgument(isPlain ? Number(value) : value, place, rule);
      warnings.push(...oddity(number, rule, place));
      return number;
    },
  };
}
