import type { Settings } from "../../session/settings";
import type { Failure } from "../failure";
import type { Progress } from "./job";
import type { PackedDay } from "./packed-day";

export interface Request {
  readonly job: string;
  readonly input: unknown;
  readonly scope?: {
    readonly dayId: number;
    /** A day's tables cross once. After that its id is enough, and what the worker derived from it is kept. */
    readonly days: readonly { readonly id: number; readonly day?: PackedDay }[];
    readonly settings: Settings;
  };
}

export type Reply = { readonly progress: Progress } | { readonly output: unknown } | { readonly failure: Failure };
