/** How each regulatory file is checked. */
export const REGULATORY_COVERAGE: Readonly<Record<string, string>> = {
  CCPTRADESEMIR: "Against the session's trades by UTI; identifiers",
  CCPPOSITIONEMIR: "Against COPENPOSITION by account and contract, or a swap by UTI; identifiers",
  CCPVALUATIONEMIR: "Against COPINIRSFRA and CCPPOSITIONEMIR by UTI; identifiers",
  CCPCOLLATERALEMIR: "Against each account's initial margin, variation margin and excess; identifiers",
  "OWN EMIR": "Field by field against the mapping of I-GEN-02/2021",
  "OWN SFTR": "Field by field against the mapping of I-VRF-01/2021",
  "OWN EMIR REFIT": "Field by field against the mirror image of BME's files",
};
