export const ANALYTICS_JOBS = {
  heldTrades: async () => (await import("./analytics-jobs")).heldTradeNames,
  readTrades: async () => (await import("./analytics-jobs")).readTrades,
  whatIf: async () => (await import("./analytics-jobs")).whatIfJob,
  attribution: async () => (await import("./analytics-jobs")).attribution,
  comparedAccounts: async () => (await import("./analytics-jobs")).comparedAccounts,
  dayOnDay: async () => (await import("./analytics-jobs")).dayOnDayJob,
  forecast: async () => (await import("./analytics-jobs")).forecastJob,
  hedge: async () => (await import("./analytics-jobs")).hedge,
  ownScenarios: async () => (await import("./analytics-jobs")).ownScenarios,
};
