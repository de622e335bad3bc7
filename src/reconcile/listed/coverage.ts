import type { Coverage } from "../coverage";

const checked = (how: string): Coverage => ({ use: "checked", how });
const input = (how: string): Coverage => ({ use: "input", how });

const ON_LINES = checked("Each line's quantity and initial price, valued at the settlement price");
const ASSET_VALUE = checked("Nominal x price x haircut / exchange rate");
const FEES = checked("Rate on cash; interest and fee on securities (inferred)");
const COLLATERAL_TOTALS = checked("Sum of the margin accounts, sum of the collateral, and their difference");
const BY_ACCOUNT = checked("Sum of the account's concepts");
const BY_CONCEPT = checked("Sum of the collateral accounts, by concept");
const OF_MEMBER = checked("Sum of the member's concepts");
const TO_COLLATERAL_ACCOUNT = input("Collateral account of each margin account");
const OTHER_MARGINS = input("Other margins of each collateral account");
const ARRAY_MARGIN = input("Array margin");
const SCENARIO_MARGIN = input("Scenario margin");
const CASCADED = input("Positions for margin, where contracts are broken down");

/** What the reconciliation does with each file, by family and layout name. A file that is not listed is only read. */
export const LISTED_COVERAGE: Readonly<Record<"meffstation" | "fixml", Readonly<Record<string, Coverage>>>> = {
  meffstation: {
    CCLEARINGHOUSE: input("Which segment is that of digital assets"),
    CSTATUS: input("A warning if the session had not ended"),
    CCONTRTYP: input("Multipliers, currencies and kinds of contract"),
    CCONTRACTS: input("Expiries, arrays and underlyings"),
    CCONTRSTAT: input("Settlement prices"),
    CCCURRENCY: input("Exchange rates"),
    CACCOUNTS: input("Margin account of each position account; house or client"),
    CMARGINACCOUNTS: TO_COLLATERAL_ACCOUNT,
    CCOLLATERALACCOUNTS: input("How each account's cash is adjusted"),
    CVALARRAYS: ARRAY_MARGIN,
    CINTRASPR: ARRAY_MARGIN,
    CINTERSPR: ARRAY_MARGIN,
    CTHEORPRICES: ARRAY_MARGIN,
    CDELTAS: ARRAY_MARGIN,
    CMARGINPARAMETERS: SCENARIO_MARGIN,
    CLIQUIDITYMARGIN: SCENARIO_MARGIN,
    CSCENARIOS: SCENARIO_MARGIN,
    CTRADES: input("Variation margin and premiums"),
    CTRADESNL: input("Whether later settlement may explain a difference"),
    COPENPOSITION: input("Variation margin; initial margin where CMARGINOPENPOSITION is missing"),
    CMARGINOPENPOSITION: input("Array and scenario margin"),
    COPENPOSITIONREL: CASCADED,
    CMARGINOPENPOSITIONREL: CASCADED,
    CFEESBRKD: input("Fees of each member"),
    CFEES: checked("Sum of CFEESBRKD"),
    CCPCOLLATERALFEES: FEES,
    CPREMIUMS: checked("Each trade's quantity x price x multiplier"),
    CVARMARGIN: checked("From positions, trades and prices"),
    CVARMARGINPEND: ON_LINES,
    CVALUATIONOTH: ON_LINES,
    CINIMARGINCALC: checked("Every column, by MEFFCOM2 (inferred)"),
    CACCOUNTSETTL: checked("Sums of variation margin, premiums and initial margin; required less posted"),
    CACCOUNTSETTLCCY: checked("Sums of variation margin and premiums, and their conversion"),
    CTOTALINITIALMARGIN: checked("HVaR, ES, floor, surcharge, base and total (inferred)"),
    CINIMARGINCALCSCENARIO: checked("Each underlying's P&L in the tail, and its surcharge (inferred)"),
    CMARGINFLOORCALC: checked("Each underlying's HVaR, ES and floor (inferred)"),
    CREQMARGM: OTHER_MARGINS,
    CCPACCOUNTSETTL: COLLATERAL_TOTALS,
    CCPPLEDGES: ASSET_VALUE,
    CCPCASHMOVBRKD: checked("Settled amounts and the margin call of CCPACCOUNTSETTL (inferred)"),
    CCPCASHMOVCC: BY_ACCOUNT,
    CCPREQMARGM: COLLATERAL_TOTALS,
    CCPALLOCAS: ASSET_VALUE,
    CCPALLOCBS: ASSET_VALUE,
    CCPMARGINSCLM: checked("Totals required and posted against their details"),
    CCPCASHMOVCLM: BY_CONCEPT,
    CCPCASHMOVTREAS: OF_MEMBER,
  },
  fixml: {
    CCOLLATERALFEES: FEES,
    CPLEDGES: ASSET_VALUE,
    CALLOCAS: ASSET_VALUE,
    CALLOCBS: ASSET_VALUE,
    CACCOUNTSETTL: input("Initial margin of each collateral account"),
    CACCOUNTSETTLCCP: COLLATERAL_TOTALS,
    CCASHMOVBRKD: input("Cash movements of each account and member"),
    CCASHMOVCC: BY_ACCOUNT,
    CREQMARGM: OTHER_MARGINS,
    CREQMARGMCCP: COLLATERAL_TOTALS,
    CCASHMOVCLM: BY_CONCEPT,
    CCASHMOVTREAS: OF_MEMBER,
    CMARGINACCOUNTS: TO_COLLATERAL_ACCOUNT,
    CCOLLATERALACCOUNTS: input("Which segments a collateral account covers"),
  },
};
