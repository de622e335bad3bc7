import type { Language } from "../engine/text";

/** `?lang=` comes first, then Office's language, then the browser's. */
export function chooseLanguage(search: string, hostLanguage: string): Language {
  const asked = new URLSearchParams(search).get("lang") ?? hostLanguage;
  return /^es\b/i.test(asked) ? "es" : "en";
}

/** Office gives its theme as colours, such as "#262626". Undefined for anything else. */
export function isDarkColour(colour: string | undefined): boolean | undefined {
  const channels = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(colour ?? "")?.slice(1);
  return channels?.every((channel) => parseInt(channel, 16) < 0x80);
}
