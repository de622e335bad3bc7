import { writeSync } from "node:fs";
import type { Language } from "../engine/text";

/** Where the command's text is read. Plain data, so that another thread can be told it. */
export interface Terminal {
  readonly language: Language;
  /** Infinite for a pipe or a file, where a script expects one line for each row. */
  readonly columns: number;
  readonly showsProgress: boolean;
}

export const PIPE: Terminal = { language: "en", columns: Infinity, showsProgress: false };

const LEAST_COLUMNS = 40;
/** Work that ends sooner than this needs no progress line. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Windows sets none of these variables, and Intl then has the system's language. */
export function terminalOf({ env, stdout, stderr }: Pick<NodeJS.Process, "env" | "stdout" | "stderr">): Terminal {
  const locale =
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    (process.platform === "win32" && Intl.DateTimeFormat().resolvedOptions().locale) ||
    "";
  return {
    language: /^es(\b|_)/i.test(locale) ? "es" : "en",
    columns: Math.max(LEAST_COLUMNS, (stdout.isTTY && stdout.columns) || Number(env.COLUMNS) || Infinity),
    showsProgress: stderr.isTTY === true && env.TERM !== "dumb",
  };
}

/** A file's text must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** Lines of at most `columns`, broken at spaces. A longer word, such as a path, is left whole so that it can be copied. */
export function wrapped(text: string, columns: number, indent: string = ""): string[] {
  if (indent.length + text.length <= columns) return [indent + text];
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= columns) lines[last] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

export interface ProgressLine {
  /** `fraction` runs from 0 to 1. */
  show(fraction: number, detail: string): void;
  clear(): void;
}

/** One line on standard error that rewrites itself. It is written at once, since a calculation never yields. */
export function progressLine(
  { showsProgress, columns }: Terminal,
  write: (text: string) => void = (text) => writeSync(2, text),
): ProgressLine {
  let [dueMs, isShown] = [performance.now() + QUIET_MS, false];
  return {
    show(fraction, detail) {
      if (!showsProgress || performance.now() < dueMs) return;
      [dueMs, isShown] = [performance.now() + REDRAW_MS, true];
      write(CLEAR_LINE + printable(`${Math.floor(100 * fraction)}% ${detail}`).slice(0, Math.min(columns, 80) - 1));
    },
    clear() {
      if (isShown) write(CLEAR_LINE);
    },
  };
}
