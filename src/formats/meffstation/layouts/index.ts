import { ACCOUNT_RESULT_LAYOUTS } from "./account-results";
import { ACCOUNT_LAYOUTS } from "./accounts";
import { DELIVERY_LAYOUTS } from "./delivery";
import { FEE_LAYOUTS } from "./fees";
import type { MeffstationLayout } from "./fields";
import { GENERAL_LAYOUTS } from "./general";
import { MARGIN_DATA_LAYOUTS } from "./margin-data";
import { MEMBER_MARGINS_LAYOUT } from "./member-margins";
import { MEMBER_RESULT_LAYOUTS } from "./member-results";
import { TRADE_LAYOUTS } from "./trades";

/** Every file of the specification, in the order of its sections. */
export const MEFFSTATION_LAYOUTS: readonly MeffstationLayout[] = [
  ...GENERAL_LAYOUTS,
  ...ACCOUNT_LAYOUTS,
  ...MARGIN_DATA_LAYOUTS,
  ...TRADE_LAYOUTS,
  ...DELIVERY_LAYOUTS,
  ...FEE_LAYOUTS,
  ...ACCOUNT_RESULT_LAYOUTS,
  ...MEMBER_RESULT_LAYOUTS,
  MEMBER_MARGINS_LAYOUT,
].sort((left, right) => left.section.localeCompare(right.section, "en", { numeric: true }));
