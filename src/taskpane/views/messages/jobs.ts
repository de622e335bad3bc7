export const MESSAGES_JOBS = {
  messages: async () => (await import("./message-jobs")).messages,
  tradesSheet: async () => (await import("./message-jobs")).tradesSheet,
  holdMessages: async () => (await import("./message-jobs")).holdMessages,
  mirror: async () => (await import("./report-jobs")).mirror,
  mirrorSheets: async () => (await import("./report-jobs")).mirrorSheets,
  reportRecords: async () => (await import("./report-jobs")).reportRecords,
  recordFields: async () => (await import("./report-jobs")).recordFields,
  fieldSheets: async () => (await import("./report-jobs")).fieldSheets,
};
