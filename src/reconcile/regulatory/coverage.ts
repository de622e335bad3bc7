import type { Coverage, Coverages } from "../coverage";

const DELTA = ["A sensitivity for the supervisor, from which nothing is paid", "Delta"] as const;
const own = (how: string): Coverage => ({
  how: `${how}. A field that BME's files do not give is unchecked`,
  checked: [/./],
});

/** How each regulatory file is checked. */
export const REGULATORY_COVERAGE: Coverages = {
  CCPTRADESEMIR: {
    how: "Against the session's trades by UTI; identifiers",
    checked: [/./],
    unchecked: [
      [{ en: "The clearing files do not give it.", es: "Los ficheros de compensación no lo dan." }, "Exchange rate 1"],
    ],
  },
  CCPPOSITIONEMIR: {
    how: "Against COPENPOSITION by account and contract, or a swap by UTI; identifiers",
    checked: [/./],
    informational: [DELTA, ["The instruction does not say what code it holds", "Position_Account_Owners"]],
  },
  CCPVALUATIONEMIR: {
    how: "Against COPINIRSFRA and CCPPOSITIONEMIR by UTI; identifiers",
    checked: [/./],
    informational: [DELTA],
  },
  CCPCOLLATERALEMIR: {
    how: "Against each account's initial margin, variation margin and excess; identifiers",
    checked: [/./],
  },
  "OWN EMIR": own("Field by field against the mapping of I-GEN-02/2021"),
  "OWN SFTR": own("Field by field against the mapping of I-VRF-01/2021"),
  "OWN EMIR REFIT": own("Field by field against the mirror image of BME's files"),
};
