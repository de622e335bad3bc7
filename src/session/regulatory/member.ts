// No file is meant to give the clearing member's own LEI, but three happen to.
import { type ClearingDay, perDay } from "../clearing-day";
import { tableRows } from "../table-row";
import type { Sources } from "./record";
import { rowIndex } from "./row-index";
import { cell, firstOf, input, type Rule } from "./rule";

/** The key under which a user gives the member's LEI once, for every field that takes it. */
export const MEMBER_LEI_INPUT = "LEI";

export const MEMBER_LEI: Rule = firstOf(
  cell("CENTITIES", "LEI"),
  cell("house account", "LEI"),
  cell("CCPCOLLATERALEMIR", "Counterparty 2"),
  input({ en: "the clearing member's LEI", es: "el LEI del miembro compensador" }, MEMBER_LEI_INPUT),
);

export const memberSourcesOf = perDay((day: ClearingDay): ((segment: string, clearingMember: string) => Sources) => {
  const entities = rowIndex(day, "meffstation", "CENTITIES", "ContractGroup", "EntityCode");
  const house = ["CTRADES", "COPINIRSFRA", "CCOUPONS"]
    .flatMap((file) => tableRows(day, "irs", file))
    .find((row) => row.text("AccountClass") === "CP" && row.text("Member") === row.text("ClearingMember"));
  const collateral = tableRows(day, "emir", "CCPCOLLATERALEMIR").filter((row) => row.text("Counterparty 2") !== "");
  const isOneMember = new Set(collateral.map((row) => row.text("Counterparty 2"))).size === 1;
  return (segment, clearingMember) => ({
    CENTITIES: entities(segment, clearingMember),
    "house account": house && [house],
    CCPCOLLATERALEMIR: isOneMember ? collateral : undefined,
  });
});
