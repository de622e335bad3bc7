// "IRS Segment Data Files" v1.9. A report gets the checks of its MEFFStation twin.
import type { Coverages } from "../../coverage";
import { ALLOCATION, CASH, COLLATERAL_FEES, PLEDGES, REQUIREMENT } from "./member-results";
import { ACCOUNT, ALL, LOSES, NO_FORMULA, onlyRead } from "./shared";

export const FIXML_REPORTS: Coverages = {
  CCOLLATERALFEES: { ...COLLATERAL_FEES, optionalWith: ["CPLEDGES"] },
  CPLEDGES: {
    ...PLEDGES,
    input: [...(PLEDGES.input ?? []), "NominalRequired"],
    optionalWith: ["CACCOUNTSETTLCCP"],
    mayBeEmpty: true,
  },
  CALLOCAS: { ...ALLOCATION, optionalWith: ["CALLOCBS"] },
  CALLOCBS: { ...ALLOCATION, optionalWith: ["CALLOCAS"] },
  CACCOUNTSETTL: {
    how: "Initial margin of each collateral account; against the IRS file CTOTALINITIALMARGIN, if given",
    input: [ALL],
  },
  CACCOUNTSETTLCCP: { ...REQUIREMENT, loses: LOSES.settlement, optionalWith: ["CACCOUNTSETTL", "CCASHMOVBRKD"] },
  CCASHMOVBRKD: { ...CASH.byConcept, expectedWith: ["CACCOUNTSETTLCCP", "CREQMARGMCCP"], optionalWith: [] },
  CCASHMOVCC: { ...CASH.byAccount, optionalWith: ["CCASHMOVBRKD"] },
  CREQMARGM: { how: "Other margins of each collateral account", input: [ALL] },
  CREQMARGMCCP: { ...REQUIREMENT, loses: LOSES.otherMargins, expectedWith: ["CREQMARGM"], optionalWith: [] },
  CMARGINSCLM: {
    how: "Margins required, posted and called, against their details and the accounts",
    checked: ["Currency", "RequiredMargin", "MemberMargin", "PostedMargin", "CashAmount"],
    unchecked: [[NO_FORMULA, /^CM/, "RiskLimitAmount"]],
    informational: [["The member's own equity, which sets its limits and moves no money", "Equity"]],
  },
  CCASHMOVCLM: { ...CASH.ofMember, checked: [ALL, "ClearingMember", "Member"], optionalWith: ["CCASHMOVBRKD"] },
  CCASHMOVTREAS: { ...CASH.ofAgent, checked: [ALL, "ClearingMember"], optionalWith: ["CCASHMOVCLM"] },
  CACCOUNTS: {
    how: "Each account against the other lists",
    input: [ACCOUNT],
    informational: [["Describes the account", "AccountClass", "ResidualAccount", "SettlementAccount"]],
  },
  CMARGINACCOUNTS: {
    how: "Collateral account and clearing member of each margin account",
    input: [ACCOUNT, "ClearingMember"],
  },
  CCOLLATERALACCOUNTS: {
    how: "Each account's clearing member and payment agent, and how its cash is adjusted",
    input: [ACCOUNT],
    informational: [["The member's own name for a structure of accounts", "AccountStructReference"]],
  },
  CENTITIES: onlyRead("a list of codes, with no figure", false),
};
