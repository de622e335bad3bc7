import { accountReport, irsReport } from "../../report/irs/margin-report";
import { stressReport } from "../../report/irs/stress-report";
import type { Report } from "../../report/report";
import type { Job } from "../worker/job";

export const margin: Job<object, Report> = (_, { day, settings }) => irsReport(day, settings);

export const accountMargin: Job<{ account: string }, Report> = ({ account }, { day, settings }) =>
  accountReport(day, account, settings);

export const stress: Job<object, Report> = (_, { day, settings }) => stressReport(day, settings);
