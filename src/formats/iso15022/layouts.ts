import type { Field, Layout } from "../layout";
import { isSequenceRule, type Rule } from "./message-rule";
import { MESSAGES } from "./messages";

function columnsOf(rules: readonly Rule[]): Field[] {
  return rules.flatMap((rule) => (isSequenceRule(rule) ? columnsOf(rule.content) : rule.notation.columns));
}

function layoutOf(name: string, rules: readonly Rule[]): Layout {
  const givesSeveralRows = rules.some((rule) => isSequenceRule(rule) && rule.repeats);
  const fields: Field[] = [
    // Each sender numbers its own messages.
    { name: "Message reference", type: "text", key: true },
    ...(givesSeveralRows ? [{ name: "Item", type: "integer", key: true } as const] : []),
    ...columnsOf(rules),
    { name: "Sender", type: "text", key: true },
    { name: "Receiver", type: "text", key: true },
    { name: "User", type: "text" },
  ];
  const isFirstOfItsName = (field: Field): boolean => fields.find((other) => other.name === field.name) === field;
  return { family: "iso15022", name, fields: fields.filter(isFirstOfItsName) };
}

/** One table for each type of message. */
export const ISO_LAYOUTS: readonly Layout[] = Object.entries(MESSAGES).map(([name, rules]) => layoutOf(name, rules));
