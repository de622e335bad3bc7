import type { Coverage } from "../coverage";

/** How each message is checked. */
export const MESSAGE_COVERAGE: Readonly<Record<string, Coverage>> = {
  MT518: { use: "checked", how: "Netted and compared with MT535; ISIN check digit and UTI form" },
  MT535: { use: "checked", how: "Net, gross and held balances against MT518; control totals; pages" },
  MT538: { use: "checked", how: "Available and held securities add up to the open trade" },
  MT530: { use: "checked", how: "Matched with its answer" },
  MT548: { use: "checked", how: "Accepted, and the same as its request" },
  MT598: { use: "checked", how: "A notice of rejection is a break; supervision text is only read" },
};
