import type { Command } from "./command";

interface Entry {
  readonly summary: string;
  /** Each command's code loads only when it runs, so that a nightly IRS run starts quickly. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: Readonly<Record<string, Entry>> = {};
