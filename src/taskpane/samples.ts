import type { Text } from "../engine/text";
import type { ClearingDay } from "../session/clearing-day";

export const SAMPLES = {
  irs: { zip: "sample.zip", title: { en: "Swaps", es: "Swaps" } },
  "irs-next": { zip: "next-sample.zip", title: { en: "Swaps, the next day", es: "Swaps, el día siguiente" } },
  month: { zip: "month.zip", title: { en: "Swaps, a month", es: "Swaps, un mes" } },
  listed: {
    zip: "listed.zip",
    title: { en: "Listed derivatives and collateral", es: "Derivados cotizados y colateral" },
  },
  messages: { zip: "messages.zip", title: { en: "ISO 15022 messages and EMIR", es: "Mensajes ISO 15022 y EMIR" } },
} satisfies Record<string, { zip: string; title: Text }>;

export type SampleId = keyof typeof SAMPLES;

/** A sample is read under this name, which stays with its day in the workbook and on the audit sheet. */
export function sampleFileName(id: SampleId): string {
  return `synthetic-${SAMPLES[id].zip}`;
}

export function sampleOf(day: ClearingDay): SampleId | undefined {
  const ids = Object.keys(SAMPLES) as SampleId[];
  return ids.find((id) => day.files.some((file) => file.name.startsWith(sampleFileName(id))));
}
