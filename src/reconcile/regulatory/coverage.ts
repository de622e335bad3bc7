import type { Coverage } from "../coverage";

/** How each regulatory file is checked. */
export const REGULATORY_COVERAGE: Readonly<Record<string, Coverage>> = {
  CCPTRADESEMIR: { use: "checked", how: "Against the session's trades by UTI; identifiers" },
  CCPPOSITIONEMIR: {
    use: "checked",
    how: "Against COPENPOSITION by account and contract, or a swap by UTI; identifiers",
  },
  CCPVALUATIONEMIR: { use: "checked", how: "Against COPINIRSFRA and CCPPOSITIONEMIR by UTI; identifiers" },
  CCPCOLLATERALEMIR: {
    use: "checked",
    how: "Against each account's initial margin, variation margin and excess; identifiers",
  },
  "OWN EMIR": { use: "checked", how: "Field by field against the mapping of I-GEN-02/2021" },
  "OWN SFTR": { use: "checked", how: "Field by field against the mapping of I-VRF-01/2021" },
  "OWN EMIR REFIT": { use: "checked", how: "Field by field against the mirror image of BME's files" },
};
