import type { Command } from "./command";

interface Entry {
  readonly summary: string;
  /** Each command's code loads only when it runs, so that a nightly IRS run starts quickly. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: Readonly<Record<string, Entry>> = {
  reconcile: {
    summary: "Set BME's figures beside ours, and name the cause of each difference.",
    load: () => import("./commands/reconcile"),
  },
  irs: { summary: "IRS initial margin by account.", load: () => import("./commands/irs") },
  stress: {
    summary: "Each IRS account's worst historical or hypothetical scenario.",
    load: () => import("./commands/stress"),
  },
  "what-if": {
    summary: "An IRS account's margin before and after trades are added or removed.",
    load: () => import("./commands/what-if"),
  },
  attribute: { summary: "Base IM by trade, curve and tenor.", load: () => import("./commands/attribute") },
  "day-on-day": {
    summary: "Why the IRS margin moved from one day to another.",
    load: () => import("./commands/day-on-day"),
  },
  hedge: { summary: "The generic swaps that cut an account's total IM most.", load: () => import("./commands/hedge") },
  "own-scenarios": {
    summary: "IRS margin over your own curve shifts or rate history.",
    load: () => import("./commands/own-scenarios"),
  },
  forecast: {
    summary: "The variation margin and the higher IM that each shock to the curves would bring.",
    load: () => import("./commands/forecast"),
  },
  appendix: {
    summary: "The IRS circulars' worked examples, printed beside computed.",
    load: () => import("./commands/appendix"),
  },
  read: { summary: "Any file that we know, as tables.", load: () => import("./commands/read") },
  "fi-margin": { summary: "Fixed-income margin of an account.", load: () => import("./commands/fi-margin") },
  "listed-margin": {
    summary: "Margin of listed positions from BME's risk arrays, by an inferred method.",
    load: () => import("./commands/listed-margin"),
  },
  "repo-check": { summary: "Check Iberclear legs before sending them.", load: () => import("./commands/repo-check") },
  netting: { summary: "Trades to settlement instructions.", load: () => import("./commands/netting") },
  trades: { summary: "MT518 trades, netted and margined.", load: () => import("./commands/trades") },
  mt530: { summary: "Write hold and release messages to a file.", load: () => import("./commands/mt530") },
  mirror: { summary: "BME's EMIR Refit files from the member's side.", load: () => import("./commands/mirror") },
  "report-fields": {
    summary: "EMIR and SFTR report fields, each with its source.",
    load: () => import("./commands/report-fields"),
  },
};
