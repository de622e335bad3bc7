import type { Coverages } from "../coverage";

const PARTIES = ["Settlement participant", "Settlement account"];
const NUMBERING = ["Numbers the message's parts; a page that is missing is unchecked", "Item", "Page"] as const;

/** How each message is checked. */
export const MESSAGE_COVERAGE: Coverages = {
  MT518: {
    how: "Cash as quantity x price, and a repo's at its rate; netted and compared with MT535; ISIN check digit and UTI form",
    checked: [...PARTIES, "Position account", "Currency", "Price currency", "Fixed rate"],
    input: ["Price", "Quantity", "Cash"],
    informational: [["The broker's own commission, which is not in the cash that settles", /^Brokerage/]],
    loses: {
      en: "The netted trades beside BME's balances",
      es: "Las operaciones compensadas frente a los saldos de BME",
    },
    optionalWith: ["MT535"],
  },
  MT535: {
    how: "Net, gross and held balances, parties and accounts against MT518; control totals; pages",
    checked: [...PARTIES, "Clearing member", "Position account", "Currency", "Quantity", "Cash", /^Total/],
    informational: [NUMBERING],
    loses: {
      en: "The netted trades beside BME's balances",
      es: "Las operaciones compensadas frente a los saldos de BME",
    },
    optionalWith: ["MT518"],
  },
  MT538: {
    how: "Available and held securities add up to the open trade; their cash and parties against MT518",
    checked: [...PARTIES, "Currency", "Cash"],
    input: ["Quantity"],
    informational: [NUMBERING],
    loses: { en: "What is held of each trade", es: "Lo retenido de cada operación" },
    optionalWith: ["MT548"],
  },
  MT530: {
    how: "Matched with its answer; its parties against MT518",
    checked: PARTIES,
    input: ["Quantity"],
  },
  MT548: {
    how: "Accepted, and the same as its request; its cash and parties against MT518",
    checked: [...PARTIES, "Position account", "Currency", "Cash"],
    input: ["Quantity"],
    loses: { en: "Whether each hold or release was accepted", es: "Si se aceptó cada retención o liberación" },
    optionalWith: ["MT530"],
  },
  MT598: { use: "checked", how: "A notice of rejection is a break; supervision text is only read" },
};
