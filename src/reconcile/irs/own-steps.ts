// Where no convention gives BME's figures, each later step is still checked, from BME's own previous one.
import { InputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { positionSizeAdjustment } from "../../engine/irs/position-size/adjustment";
import { surchargeBp } from "../../engine/irs/position-size/surcharge";
import { digits, joinTexts, type Text } from "../../engine/text";
import { misfitWarning } from "../../session/irs/conventions/warnings";
import { hedgingMarketOf } from "../../session/irs/position-size";
import { listDifferences, type NamedPair } from "../pairs";
import type { Figure } from "../worksheet";
import type { Account } from "./account";
import { BUCKET_COLUMNS, rateRows } from "./buckets";
import { flowName, hasComparableAmount } from "./coupons";
import { figureIn, numberIn } from "./reported";
import { stepOf } from "./step";
import { reportedFlow, valuedBook } from "./valued-book";

/** With no stage, so that a difference here is not put down to the step that did not fit. */
function fromOwnStep(account: Account, measure: Text, basis: Text, more?: Partial<Figure>): Figure {
  return { ...stepOf(account, "book", measure, more), stage: undefined, basis, isTie: true };
}

function checkCouponNpv(account: Account): void {
  const pairs = (valuedBook(account, account.account)?.trades ?? []).flatMap(({ trade, flows }) =>
    flows.filter(hasComparableAmount).flatMap((value): NamedPair[] => {
      const [amount, factor, npv] = (["amount", "discountFactor", "npv"] as const).map((measure) =>
        reportedFlow(account.day, value, measure),
      );
      const ours = (amount?.reported ?? NaN) * (factor?.reported ?? NaN);
      return npv && !Number.isNaN(ours) ? [{ ...npv, ours, name: () => flowName(trade, value) }] : [];
    }),
  );
  const basis = {
    en: "from BME's amounts and discount factors",
    es: "con los importes y factores de descuento de BME",
  };
  account.sheet.checkAll(fromOwnStep(account, { en: "Coupon NPV", es: "NPV de los cupones" }, basis), pairs, {
    cause: (differing) => joinTexts([listDifferences(differing), "."], ""),
  });
}

function checkPositionSize(account: Account): void {
  const { day, settings, sheet, totals, tolerances, margin } = account;
  const rows = rateRows(account, MARGIN_CURRENCY);
  const market = resultOrFault(() => hedgingMarketOf(day, MARGIN_CURRENCY, settings));
  if (market instanceof InputError || rows.size === 0) return;
  const surcharges = market.buckets.flatMap(({ tenor, survey }): NamedPair[] => {
    const row = rows.get(tenor)?.[0];
    const face = numberIn(row, BUCKET_COLUMNS.faceAmount);
    return row && face
      ? [{ ...figureIn(row, BUCKET_COLUMNS.surchargeBp), ours: surchargeBp(face, survey), name: () => tenor }]
      : [];
  });
  const onHedges = { en: "from BME's hedges", es: "con las coberturas de BME" };
  const inBp = { unit: "ratio", tolerance: tolerances.surchargeBp } as const;
  sheet.checkAll(fromOwnStep(account, { en: "Surcharge", es: "Sobrecoste" }, onHedges, inBp), surcharges, {
    cause: (differing) => joinTexts([listDifferences(differing, (value) => digits(value, 6)), "."], ""),
  });

  const pv01 = market.buckets.map(({ tenor }) =>
    rows.has(tenor) ? numberIn(rows.get(tenor)?.[0], BUCKET_COLUMNS.pv01) : 0,
  );
  if (!totals || pv01.includes(NaN) || margin?.exposures.some(({ currency }) => currency !== MARGIN_CURRENCY)) return;
  const basis = { en: "from BME's bucket PV01s", es: "con los PV01 por tramo de BME" };
  sheet.check(fromOwnStep(account, "PSA", basis, figureIn(totals, "PSA Amount")), () => ({
    value: positionSizeAdjustment(pv01, market, settings.circular ?? "2023").total,
    doubt: () => ({
      en: "No file gives the generic swaps' PV01s, so ours rest on the conventions that do not fit.",
      es: "Ningún fichero da los PV01 de los swaps genéricos, por lo que los nuestros dependen de las convenciones que no encajan.",
    }),
  }));
}

/** The totals are checked against BME's own parts on every day. */
export function checkFromOwnSteps(account: Account): void {
  if (!misfitWarning(account.day, account.settings)) return;
  checkCouponNpv(account);
  checkPositionSize(account);
}
