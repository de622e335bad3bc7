import { ANALYTICS_HELP } from "./analytics";
import { DIGITAL_ASSETS_HELP } from "./digital-assets";
import { FIGURE_HELP } from "./figure";
import { FIXED_INCOME_HELP } from "./fixed-income";
import type { FunctionHelp } from "./function-help";
import { IRS_HELP } from "./irs";
import { LISTED_HELP } from "./listed";
import { MESSAGES_HELP } from "./messages";
import { POSITION_SIZE_HELP } from "./position-size";
import { SWAPS_HELP } from "./swaps";

export const FUNCTION_HELP: readonly FunctionHelp[] = [
  ...IRS_HELP,
  ...POSITION_SIZE_HELP,
  ...ANALYTICS_HELP,
  ...SWAPS_HELP,
  ...FIXED_INCOME_HELP,
  ...LISTED_HELP,
  ...MESSAGES_HELP,
  ...DIGITAL_ASSETS_HELP,
  ...FIGURE_HELP,
];
