import type { Field, FieldType, Layout } from "../layout";
import { uncertain } from "../meffstation/layouts/fields";

export interface FixmlField extends Field {
  /** Where it stands in a report: `@BizDt`, `Hdr@SSub`, `Pty[4]` (by role), `PayCol/Stip[CMGRP]` (by type). */
  readonly paths: readonly string[];
}

/** A report of "IRS Segment Data Files" v1.9. Columns are named as in the MEFFStation file with the same data. */
export interface FixmlLayout extends Layout {
  readonly description: string;
  readonly message: "CollRpt" | "AcctSumRpt" | "PtyDetlListRpt";
  /** Other spellings of the name in the specification. */
  readonly aliases: readonly string[];
  readonly fields: readonly FixmlField[];
}

type Fields = readonly FixmlField[];

const ofType =
  (type: FieldType) =>
  (pathsByName: Readonly<Record<string, string | string[]>>): Fields =>
    Object.entries(pathsByName).map(([name, paths]) => ({ name, type, paths: [paths].flat() }));

const text = ofType("text");
const number = ofType("number");

/** `sender` is what the header's SenderSubID holds: the CCP in a .cc file, the segment in a .sc file. */
function report(
  name: string,
  description: string,
  message: FixmlLayout["message"],
  sender: "CCPCode" | "ContractGroup",
  ...groups: Fields[]
): FixmlLayout {
  const fields: Fields = [
    { name: "SessionDate", type: "date", required: true, paths: ["@BizDt"] },
    ...text({ [sender]: "Hdr@SSub", ReportID: "@RptID", Session: "@SetSesID", Recipient: "Hdr@TID" }),
    ...ofType("timestamp")({ SendingTime: "Hdr@Snt" }),
    ...groups.flat(),
  ];
  return { family: "fixml", name, description, message, aliases: [], fields };
}

const CLEARING = text({ Currency: "@Ccy", ClearingMember: "Pty[4]" });
const MARGIN_ACCOUNT = [CLEARING, text({ MarginAccountMember: "Pty[15]", MarginAccount: "Pty[100]" })];
const COLLATERAL_HOLDER = text({ CollateralAccountMember: "Pty[49]", CollateralAccount: "Pty[101]" });
const COLLATERAL_ACCOUNT = [CLEARING, COLLATERAL_HOLDER];
const MARKET = text({ MarketID: ["MgnAmt@MktID", "CollAmt@MktID", "PayCol@MktID", "RiskLmtTyp@MktID"] });
const CONCEPT = text({ ConceptCode: "PayCol@Typ" });
const CASH = [
  text({ ContractGroup: "PayCol@MktSegID", CashMovGroup: "PayCol/Stip[CMGRP]" }),
  MARKET,
  number({ CashAmount: "PayCol@PayAmt" }),
];
const MARGIN_TYPE = text({ MarginType: "MgnAmt@Typ" });
const MARGIN_SEGMENT = [text({ MarginSegment: "MgnAmt@MktSegID" }), MARKET];
const ORIGIN = text({ ContractGroup: "Pty[22]", CollateralSourceAccount: "Pty[112]" });
const ASSET = [
  text({
    Status: "@Stat",
    Symbol: "Instrmt@Sym",
    AssetCode: "Instrmt@ID",
    CSDCode: "Instrmt@Rgstry",
    MarginInstrument: "Stip[MARGIN_INST]",
  }),
  number({ Nominal: "Instrmt/Evt[204]", ExchangeRate: "Stip[EXCHANGE_RATE]" }),
];
const VALUED_ASSET = [
  ...COLLATERAL_ACCOUNT,
  ...ASSET,
  text({ AssetType: "Stip[ASSET_TYPE]", NominalCurrency: "Stip[NOMINAL_CURRENCY]" }),
  number({ NominalRequired: "Instrmt/Evt[205]", NominalExcess: "Instrmt/Evt[206]", Haircut: "Stip[HAIRCUT]" }),
  uncertain(
    "The list of types gives HAIRCUT twice; the description gives ASSET_PRICE.",
    number({ AssetPrice: "Stip[ASSET_PRICE]" }),
  ),
  number({ AssetValue: "Stip[ASSET_VALUE]" }),
];
const ALLOCATION = uncertain("The report is listed but not defined; read like CPLEDGES.", ORIGIN, ...VALUED_ASSET);

function requiredAndPosted(required: string, posted: string, difference: string): Fields[] {
  return [
    ...COLLATERAL_ACCOUNT,
    text({ MarginInstrument: "CollAmt@Typ" }),
    CONCEPT,
    MARKET,
    number({ [required]: "MgnAmt@Amt", [posted]: "CollAmt@Amt", [difference]: "PayCol@PayAmt" }),
  ];
}

const HOLDERS = text({
  ClearingMember: "PtyDetl[4]",
  CollateralAccountMember: "PtyDetl[49]",
  CollateralAccount: "PtyDetl[101]",
});
const MARGIN_HOLDER = text({ MarginAccountMember: "PtyDetl[15]", MarginAccount: "PtyDetl[100]" });
const PAYMENT_AGENT = text({ TreasuryEntity: "PtyDetl[30]" });

/** A party's details, by their type numbers. */
function details(role: number, typesByName: Readonly<Record<string, number>>): Fields {
  return Object.entries(typesByName).flatMap(([name, type]) => text({ [name]: `PtyDetl[${role}]/Sub[${type}]` }));
}

const status = (role: number): Fields => text({ Status: `PtyDetl[${role}]@Stat` });

export const FIXML_LAYOUTS: readonly FixmlLayout[] = [
  {
    ...report(
      "CCOLLATERALFEES",
      "Interest on cash collateral and fees on securities",
      "CollRpt",
      "CCPCode",
      ORIGIN,
      ...COLLATERAL_ACCOUNT,
      ...ASSET,
      text({
        CurrencyReinvestmentIndicator: "Stip[CCY_REINVESTMENT_IND]",
        AccountReinvestmentIndicator: "Stip[ACC_REINVESTMENT_IND]",
        ReferenceRateName: "Stip[REF_RATE_NAME]",
      }),
      number({
        ReferenceRate: "Stip[REF_RATE]",
        Spread: "Stip[SPREAD]",
        AddOnSpread: "Stip[ADD_ON_SPREAD]",
        CashRate: "Stip[CASH_RATE]",
        TreasuryFeeAmt: "Stip[TREASURY_FEE_AMT]",
        NonCashCollateralFee: "Stip[NON_CASH_COL_FEE]",
        NonCashCollateralFeeAmt: "Stip[NON_CASH_COL_FEE_AMT]",
        AssetPrice: "Stip[ASSET_PRICE]",
        NumDays: "Stip[NDAYSC]",
      }),
    ),
    aliases: ["COLLATERALFEES"],
  },
  report("CPLEDGES", "Collateral posted", "CollRpt", "CCPCode", ...VALUED_ASSET),
  report("CALLOCAS", "Collateral allocated for the next session", "CollRpt", "CCPCode", ALLOCATION),
  report("CALLOCBS", "Collateral allocated at the close", "CollRpt", "CCPCode", ALLOCATION),
  report(
    "CACCOUNTSETTL",
    "Initial margin by margin account",
    "AcctSumRpt",
    "ContractGroup",
    ...MARGIN_ACCOUNT,
    ...MARGIN_SEGMENT,
    MARGIN_TYPE,
    number({ InitialMargin: "MgnAmt@Amt" }),
  ),
  {
    ...report(
      "CACCOUNTSETTLCCP",
      "Initial margin and collateral by collateral account",
      "AcctSumRpt",
      "CCPCode",
      ...requiredAndPosted("InitialMargin", "InitialMarginPledged", "InitialMarginDiff"),
      MARGIN_TYPE,
    ),
    aliases: ["CAACCOUNTSETTLCCP"],
  },
  report(
    "CCASHMOVBRKD",
    "Cash movements by collateral account and concept",
    "AcctSumRpt",
    "CCPCode",
    ...COLLATERAL_ACCOUNT,
    CONCEPT,
    ...CASH,
  ),
  report("CCASHMOVCC", "Cash movements by collateral account", "AcctSumRpt", "CCPCode", ...COLLATERAL_ACCOUNT, ...CASH),
  report(
    "CREQMARGM",
    "Other margins by margin account",
    "AcctSumRpt",
    "ContractGroup",
    ...MARGIN_ACCOUNT,
    ...MARGIN_SEGMENT,
    number({ RequiredMargin: "MgnAmt@Amt" }),
  ),
  report(
    "CREQMARGMCCP",
    "Other margins by collateral account",
    "AcctSumRpt",
    "CCPCode",
    ...requiredAndPosted("RequiredMargin", "CollateralPledged", "MarginDiff"),
  ),
  report(
    "CMARGINSCLM",
    "Margins required and posted, by clearing member",
    "AcctSumRpt",
    "CCPCode",
    CLEARING,
    MARKET,
    text({
      RatingSolvency: "@CrdRtg",
      ContractGroup: ["MgnAmt@MktSegID", "RiskLmtTyp@MktSegID"],
      MarginType: "MgnAmt@Typ",
      CCD: "MgnAmt/Stip[CCD]",
      Member: "MgnAmt/MgnAmtDet[15]",
      MarginInstrument: "CollAmt@Typ",
      RiskLimitType: "RiskLmtTyp@Typ",
    }),
    CONCEPT,
    number({
      Equity: "Stip[EQTY]",
      RequiredMargin: "MgnAmt@Amt",
      MemberMargin: "MgnAmt/MgnAmtDet[15]@Amt",
      PostedMargin: "CollAmt@Amt",
      CashAmount: "PayCol@PayAmt",
      CMBuffer: ["CollAmt/Stip[CLME]", "PayCol/Stip[CLME]"],
      CMDefaultFund: ["CollAmt/Stip[CADF]", "PayCol/Stip[CADF]"],
      CMAdditionalMargin: ["CollAmt/Stip[CAIE]", "PayCol/Stip[CAIE]"],
      RiskLimitAmount: "RiskLmtTyp@Amt",
    }),
  ),
  report(
    "CCASHMOVCLM",
    "Cash movements by member and concept",
    "AcctSumRpt",
    "CCPCode",
    CLEARING,
    text({ Member: "Pty[1]" }),
    CONCEPT,
    ...CASH,
  ),
  report(
    "CCASHMOVTREAS",
    "Cash movements of the payment agent",
    "AcctSumRpt",
    "CCPCode",
    CLEARING,
    text({ TreasuryEntity: "Pty[30]" }),
    ...CASH,
  ),
  report(
    "CACCOUNTS",
    "Position accounts",
    "PtyDetlListRpt",
    "ContractGroup",
    text({ Member: "PtyDetl[1]", PositionAccount: "PtyDetl[38]" }),
    status(38),
    MARGIN_HOLDER,
    HOLDERS,
    PAYMENT_AGENT,
    text({ CSDCode: "PtyDetl[10]" }),
    uncertain(
      "The path of the details is missing; taken from CMARGINACCOUNTS.",
      details(38, { AccountClass: 26, ResidualAccount: 4110 }),
      details(101, {
        HolderType: 2,
        CompanyName: 5,
        FirstName: 9,
        FirstSurname: 4101,
        SecondSurname: 4102,
        Nationality: 39,
        IdentificationType: 4103,
        Identification: 4104,
        Address: 37,
        Town: 34,
        PostalCode: 36,
        Country: 38,
        Model: 4105,
        LEI: 4107,
        IndirectClearing: 4108,
      }),
      details(10, { SettlementFirm: 90, SettlementAccount: 91 }),
    ),
  ),
  report(
    "CMARGINACCOUNTS",
    "Margin accounts",
    "PtyDetlListRpt",
    "ContractGroup",
    MARGIN_HOLDER,
    status(100),
    HOLDERS,
    details(100, { MarginType: 4109, MarginCalculationType: 4116 }),
  ),
  report(
    "CCOLLATERALACCOUNTS",
    "Collateral accounts",
    "PtyDetlListRpt",
    "ContractGroup",
    HOLDERS,
    status(101),
    PAYMENT_AGENT,
    details(101, {
      CashMovGroup: 4111,
      CashAdjType: 4112,
      ReinvestmentIndicator: 4113,
      AccountStructReference: 4114,
      StructureType: 4115,
      Model: 4105,
      IndirectClearing: 4108,
    }),
  ),
  report(
    "CENTITIES",
    "Participating entities",
    "PtyDetlListRpt",
    "ContractGroup",
    text({ EntityCode: "PtyDetl[1]" }),
    status(1),
    details(1, { EntityType: 4100, EntityDescription: 1, EntityECBCode: 23, BIC: 16 }),
  ),
];
