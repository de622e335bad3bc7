import type { ClearingDay } from "../../session/clearing-day";
import { failureOf } from "../failure";
import type { Job, JobContext, Progress, Scope } from "./job";
import { unpackDay } from "./packed-day";
import type { Reply, Request } from "./protocol";
const PROGRESS_INTERVAL_MS = 80;
const NO_DAY: ClearingDay = { date: null, tables: [], files: [], warnings: [] };

let held = new Map<number, ClearingDay>();
let lastProgressMs = -Infinity;

function reply(message: Reply): void {
  self.postMessage(message);
}

function progress(latest: Progress): void {
  if (performance.now() - lastProgressMs < PROGRESS_INTERVAL_MS) return;
  lastProgressMs = performance.now();
  reply({ progress: latest });
}

function scopeOf({ scope }: Request): Scope {
  if (!scope) return { day: NO_DAY, days: [], settings: {} };
  const dayWith = (id: number): ClearingDay => {
    const day = held.get(id);
    if (!day) throw new Error("the worker was not given the day");
    return day;
  };
  held = new Map(scope.days.map(({ id, day }) => [id, day ? unpackDay(day) : dayWith(id)]));
  return { day: dayWith(scope.dayId), days: [...held.values()], settings: scope.settings };
}

/** Makes this worker run one job at a time, as its thread hands them over. */
export function serveJobs(jobNamed: (name: string) => Promise<Job<never, unknown>>): void {
  self.onmessage = async ({ data: request }: MessageEvent<Request>): Promise<void> => {
    try {
      const context: JobContext = { ...scopeOf(request), progress };
      const job = (await jobNamed(request.job)) as Job<unknown, unknown>;
      reply({ output: await job(request.input, context) });
    } catch (error) {
      reply({ failure: failureOf(error) });
    }
  };
}
