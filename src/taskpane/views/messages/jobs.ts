export const MESSAGES_JOBS = {};
