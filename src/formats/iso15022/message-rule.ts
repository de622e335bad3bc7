// The vocabulary in which messages.ts describes each message.
import type { Notation } from "./notation";

export interface FieldRule {
  readonly tags: readonly string[];
  /** [""] for a field that has none. */
  readonly qualifiers: readonly string[];
  readonly notation: Notation;
  readonly optional?: boolean;
}

export interface SequenceRule {
  readonly name: string;
  readonly content: readonly Rule[];
  readonly optional?: boolean;
  /** Each occurrence gives rows of its own. */
  readonly repeats?: boolean;
  /** Its occurrences share one row, their texts joined. */
  readonly joins?: boolean;
}

export type Rule = FieldRule | SequenceRule;

export function isSequenceRule(rule: Rule): rule is SequenceRule {
  return "content" in rule;
}

/** `field("95R|95P", "BUYR|SELL", ...)`: any of these tags with any of these qualifiers. */
export function field(tags: string, qualifiers: string, notation: Notation): FieldRule {
  return { tags: tags.split("|"), qualifiers: qualifiers.split("|"), notation };
}

/** Where several blocks share a name, the qualifier of the first field tells them apart. */
export function block(name: string, ...content: Rule[]): SequenceRule {
  return { name, content };
}

export function optional<Kind extends Rule>(rule: Kind): Kind {
  return { ...rule, optional: true };
}

export function repeating(rule: SequenceRule): SequenceRule {
  return { ...rule, repeats: true };
}

export function describeField({ tags, qualifiers }: Pick<FieldRule, "tags" | "qualifiers">): string {
  return `:${tags.join(" or ")}:${qualifiers[0] === "" ? "" : `:${qualifiers.join(" or ")}`}`;
}
