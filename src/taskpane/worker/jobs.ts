import { ANALYTICS_JOBS } from "../views/analytics/jobs";
import { MESSAGES_JOBS } from "../views/messages/jobs";

/** Each job's code loads when it first runs. */
export const JOBS = {
  read: async () => (await import("../jobs/read")).read,
  daysIn: async () => (await import("../jobs/read")).daysIn,
  today: async () => (await import("../jobs/morning")).today,
  monthHistory: async () => (await import("../jobs/morning")).monthHistory,
  openDaysHistory: async () => (await import("../jobs/morning")).openDaysHistory,
  reconcile: async () => (await import("../jobs/reconcile")).reconcile,
  describe: async () => (await import("../jobs/describe")).describe,
  accounts: async () => (await import("../jobs/accounts")).accounts,
  accountsWithoutClass: async () => (await import("../jobs/accounts")).accountsWithoutClass,
  margin: async () => (await import("../jobs/irs")).margin,
  accountMargin: async () => (await import("../jobs/irs")).accountMargin,
  evidence: async () => (await import("../jobs/evidence")).evidence,
  stress: async () => (await import("../jobs/irs")).stress,
  accountStress: async () => (await import("../jobs/irs")).accountStress,
  daySheets: async () => (await import("../jobs/day-sheets")).daySheets,
  appendix: async () => (await import("../jobs/appendix")).appendix,
  templates: async () => (await import("../jobs/templates")).templates,
  templateSheet: async () => (await import("../jobs/templates")).templateSheet,
  xlsx: async () => (await import("../jobs/xlsx")).xlsx,
  listedAccounts: async () => (await import("../views/listed/listed-jobs")).listedAccounts,
  listedMargin: async () => (await import("../views/listed/listed-jobs")).listedMargin,
  ...ANALYTICS_JOBS,
  ...MESSAGES_JOBS,
};

export type JobName = keyof typeof JOBS;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobInput<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;
