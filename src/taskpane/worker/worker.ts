// The entry of the pane's worker.
import { type JobName, JOBS } from "./jobs";
import { serveJobs } from "./serve";

serveJobs((name) => JOBS[name as JobName]());
