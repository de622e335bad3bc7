import { groupBy, sum } from "../../engine/collections";
import type { ClearingDay } from "../clearing-day";
import { accountIn, accountLabel } from "./accounts";
import { FileSet } from "./file-set";

/** A collateral account covers every segment, so both figures are BME's. Null where it leaves one blank. */
export interface CollateralCover {
  readonly account: string;
  readonly currency: string;
  readonly required: number | null;
  readonly posted: number | null;
}

/** From CCPACCOUNTSETTL or, without it, from its FIXML twin, which spreads one account over several rows. */
export function collateralCoverOf(day: ClearingDay): CollateralCover[] {
  const files = (["meffstation", "fixml"] as const).map((family) => new FileSet(day, family).rows("CCPACCOUNTSETTL"));
  const rows = files.find(({ length }) => length > 0) ?? [];
  return [...groupBy(rows, (row) => row.key("CollateralAccountMember", "CollateralAccount", "Currency")).values()].map(
    (own) => {
      const [required, posted] = ["InitialMargin", "InitialMarginPledged"].map((field) => {
        const given = own.flatMap((row) => row.optionalNumber(field) ?? []);
        return given.length > 0 ? sum(given) : null;
      });
      return {
        account: accountLabel(day, accountIn(own[0], "collateral")),
        currency: own[0].text("Currency"),
        required,
        posted,
      };
    },
  );
}
