/** How each message is checked. A type that is not listed is only read. */
export const MESSAGE_COVERAGE: Readonly<Record<string, string>> = {
  MT518: "Netted and compared with MT535; ISIN check digit and UTI form",
  MT535: "Net, gross and held balances against MT518; control totals; pages",
  MT538: "Available and held securities add up to the open trade",
  MT530: "Matched with its answer",
  MT548: "Accepted, and the same as its request",
  MT598: "A notice of rejection is a break; supervision text is only read",
};
