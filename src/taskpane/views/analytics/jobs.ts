export const ANALYTICS_JOBS = {};
