import { adjust } from "../../calendar/adjustment";
import { addBusinessDays } from "../../calendar/business-calendar";
import { addMonths, type Day } from "../../calendar/day";
import { TARGET } from "../../calendar/target";
import { factorMaturities, type Market } from "../../rates/market";
import { buildSwap } from "../../rates/swap";
import { positionSizeAdjustment, type PositionSizeAdjustment } from "../position-size/adjustment";
import { bucketGrid } from "../position-size/buckets";
import { genericPv01Of } from "../position-size/generic-pv01";
import { GENERIC_FACE_AMOUNT } from "../position-size/hedge-ratio";
import { bucketPv01Of2023, INPUTS_2023 } from "./appendix-2023";
import { BUCKETS, SURVEY, yearsTenor } from "./survey";

/** Ours. The circular prints no curve. */
const FLAT_RATE = 0.01;

/** Each knot stands where a spot-starting swap of its tenor ends. */
function knotDate(years: number): Day {
  const spot = addBusinessDays(TARGET, INPUTS_2023.valueDate, 2);
  return adjust(TARGET, addMonths(spot, 12 * years), "MODFOLLOWING");
}

function flatMarket(): Market {
  const { valueDate, terms } = INPUTS_2023;
  const knots = terms.map(({ years }) => ({
    tenor: yearsTenor(years),
    maturity: knotDate(years),
    zeroRate: FLAT_RATE,
  }));
  const euro = { name: "", currency: "EUR", businessCentres: "EUTA" };
  const euribor = { ...euro, index: "EURIBOR_6M", tenor: "6M" };
  return {
    valuationDay: valueDate,
    interpolation: "linear-zero",
    curves: [
      { ...euro, index: "ESTR", tenor: null, knots },
      { ...euribor, knots },
    ],
    fixings: [{ ...euribor, rates: new Map([[valueDate, FLAT_RATE]]) }],
    holidays: new Map(),
  };
}

/**
 * The step that the 2023 appendix leaves out, on its portfolio and survey: generic swaps priced on a flat curve, then
 * swept. An illustration, never compared with the printed figures.
 */
export function illustrativeSweep(): PositionSizeAdjustment {
  const market = flatMarket();
  const notional = GENERIC_FACE_AMOUNT;
  const generics = SURVEY.map(({ years }) => ({
    trade: buildSwap({ contractCode: `CSW${years}YE6M`, side: "pay", notional }, market),
    notional,
  }));
  const bucketDates = SURVEY.map(({ years }) => knotDate(years));
  const genericPv01 = genericPv01Of(generics, market, bucketGrid(factorMaturities(market), bucketDates));
  return positionSizeAdjustment(bucketPv01Of2023(), { buckets: BUCKETS, genericPv01 }, "2023");
}
