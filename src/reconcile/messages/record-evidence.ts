import type { Convention, SettledConvention } from "../../engine/convention";
import { english } from "../../engine/text";
import type { Check } from "../check";
import type { Worksheet } from "../worksheet";

function faultsIn(checks: readonly Check[]): string[] {
  const open = checks.filter(({ status }) => status !== "match");
  return open.map(({ measure, status, ours }) => `${english(measure)} ${status === "break" ? ours : status}`);
}

/**
 * Checks a file's records under the value that the one policy settles. The records vouch for each other, so it takes two
 * that contradict the default. A fault that is the same under every value says nothing about the convention.
 */
export function checkByConvention<Value extends string, Item>(
  sheet: Worksheet,
  convention: Convention<Value>,
  file: string,
  records: readonly Item[],
  checksBy: (record: Item, value: Value) => Check[],
): SettledConvention<Value> & { checks: Check[] } {
  const values = Object.keys(convention.values) as Value[];
  const standard = records.map((record) => checksBy(record, values[0]));
  const isInDoubt = standard.some((checks) => faultsIn(checks).length > 0);
  const telling = (isInDoubt ? records : []).flatMap((record) => {
    const faults = values.map((value) => faultsIn(checksBy(record, value)));
    const isCommon = (fault: string): boolean => faults.every((others) => others.includes(fault));
    const fitting = values.filter((_, position) => faults[position].every(isCommon));
    return fitting.length < values.length ? [fitting] : [];
  });
  const settled = sheet.settle(convention, {
    figures: {
      en: `the records of ${file} that depend on it (${telling.length})`,
      es: `los registros de ${file} que dependen de ello (${telling.length})`,
    },
    isIndependent: telling.filter((fitting) => !fitting.includes(values[0])).length > 1,
    explainsAll: (value) => telling.every((fitting) => fitting.includes(value)),
  });
  const checks = settled.value === values[0] ? standard : records.map((record) => checksBy(record, settled.value));
  return { ...settled, checks: checks.flat() };
}
