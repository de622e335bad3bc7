import type { IrsLayout } from "./irs-layout";
import { GENERAL_LAYOUTS } from "./layouts-general";
import { MARGIN_LAYOUTS } from "./layouts-margins";
import { POSITION_LAYOUTS } from "./layouts-positions";

/** The files of "IRS Segment Data Files", version 3.0, in its order. */
export const IRS_LAYOUTS: readonly IrsLayout[] = [...POSITION_LAYOUTS, ...GENERAL_LAYOUTS, ...MARGIN_LAYOUTS];
