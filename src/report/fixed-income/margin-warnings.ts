import type { Position, Security } from "../../engine/fixed-income/account";
import type { AccountMargin } from "../../engine/fixed-income/account-margin";
import { couponsOf } from "../../engine/fixed-income/bond";
import { hasTakenEffect, missesCoupon } from "../../engine/fixed-income/cash-positions";
import { type Holding, isOverdue } from "../../engine/fixed-income/holdings";
import { namesOf } from "../../engine/fixed-income/offsets";
import { coversMaturity, lifeTrancheOf } from "../../engine/fixed-income/residual-life";
import { describePlace } from "../../engine/input-error";
import { applicable, en, es, type Text, trailing } from "../../engine/text";
import { warningAbout } from "../settlement/notes";

/** A cell formatted as a percentage holds a hundredth of what it shows. */
const LOWEST_LIKELY_PRICE = 5;
const LOWEST_LIKELY_COUPON = 0.1;

function looksLikeFraction({ pricePercent, lots, security }: Holding): boolean {
  const coupons = [
    security.annualCouponPercent,
    ...lots.flatMap((lot) => lot.coupons.map((coupon) => coupon.percentOfNominal)),
  ];
  return (
    (security.pricePercent ?? security.cleanPricePercent ?? pricePercent).lt(LOWEST_LIKELY_PRICE) ||
    coupons.some((coupon) => coupon?.gt(0) && coupon.lt(LOWEST_LIKELY_COUPON))
  );
}

/** Whether a coupon or the redemption has fallen due on securities that are still to be delivered. */
function hasCashEvent({ security, lots }: Holding, { account, discounting }: AccountMargin): boolean {
  const { maturity = Infinity, isin } = security;
  if (maturity <= discounting.nextBusinessDay) return true;
  const oldest = lots.find((lot) => lot.status !== "PENDING");
  if (!oldest || account.cashItems?.length || account.corporateActions?.some((action) => action.isin === isin))
    return false;
  return couponsOf(security, account, oldest.settlementDate).some(
    ({ date }) =>
      date <= discounting.nextBusinessDay && missesCoupon({ ...oldest, isin }, date, account.calculationDate),
  );
}

/** Where another reading, or another of the user's tables, would give a different margin. */
function doubts(margin: AccountMargin): Text[] {
  const { account, discounting, holdings, trades } = margin;
  const { lifeTranches = [], corporateActions = [], calculationDate } = account;
  const isins = (holds: (holding: Holding) => boolean): string[] =>
    holdings.filter(holds).map(({ security }) => security.isin);
  const change = -trades.furtherDiscountByPriority.toNumber();
  return applicable(
    change !== 0 && {
      en: en`Offsets within a country were taken before those across countries. By priority alone, IM less VM would change by ${change}.`,
      es: es`Se ha compensado dentro de cada país antes que entre países. Solo por prioridad, IM menos VM cambiaría en ${change}.`,
    },
    ...warningAbout(
      isins(
        ({ security, baseRate }) =>
          lifeTrancheOf(security, lifeTranches, calculationDate)?.marginRate.eq(baseRate) === false,
      ),
      {
        en: "Own margin rate used, which is not its tranche's",
        es: "Se usa su propio parámetro de garantía, que no es el de su tramo",
      },
    ),
    ...warningAbout(
      isins(({ security }) => {
        const line = lifeTrancheOf(security, lifeTranches, calculationDate);
        return !!line && security.maturity !== undefined && !coversMaturity(line, security.maturity, calculationDate);
      }),
      {
        en: "Own tranche used, which is not that of its residual life",
        es: "Se usa su propio tramo, que no es el de su vida residual",
      },
    ),
    ...warningAbout(
      corporateActions.filter(({ redemptionPercent }) => redemptionPercent?.lt(100)).map(({ isin }) => isin),
      {
        en: "Taken as redeemed in full at a price below par, since partial redemptions are not covered",
        es: "Se toma como amortizado del todo bajo la par, pues no se cubren las amortizaciones parciales",
      },
    ),
    ...warningAbout(
      isins((holding) => hasCashEvent(holding, margin)),
      {
        en: "A coupon or redemption fell due while unsettled, and its cash is not counted unless it is among the corporate actions",
        es: "Ha vencido un cupón o la amortización sin liquidar, y su efectivo no se cuenta si no figura en los eventos corporativos",
      },
    ),
    ...warningAbout(
      corporateActions.filter((action) => !hasTakenEffect(action, discounting.nextBusinessDay)).map(({ isin }) => isin),
      { en: "Corporate action still to come, so not counted", es: "Evento corporativo futuro, no se cuenta" },
    ),
  );
}

/** What was taken as it stands, or left out, though it may be a slip. */
export function marginWarnings(margin: AccountMargin): Text[] {
  const { account, discounting, holdings } = margin;
  const { offsets = [], largePositions = [] } = account;
  const rows = (holds: (position: Position) => boolean): string[] =>
    account.positions
      .filter(holds)
      .map(({ place, isin }) => (place ? describePlace(place).replaceAll(", ", " ") : isin));
  const isins = (holds: (security: Security, holding: Holding) => boolean): string[] =>
    holdings.filter((holding) => holds(holding.security, holding)).map(({ security }) => security.isin);
  const tranches = new Set<string | undefined>(largePositions.map((step) => step.tranche));
  const offsetNames = new Set(offsets.flatMap((rule) => rule.legs.map((leg) => leg.name)));
  const isGross = account.accountType === "GROSS";
  // Some platforms pass an empty rate cell as 0.
  const isUndiscounted =
    account.curve.every(({ rate }) => rate.isZero()) &&
    account.positions.some(({ settlementDate }) => discounting.daysTo(settlementDate) > 0);
  return [
    ...(isUndiscounted
      ? [{ en: "The rate is zero, so no cash is discounted.", es: "El tipo es cero, y no se actualiza el efectivo." }]
      : []),
    ...warningAbout(
      rows((position) => isOverdue(position, account.calculationDate)),
      {
        en: "Due before the calculation date, so margined as failed",
        es: "Vencidas antes de la fecha de cálculo, se tratan como fallidas",
      },
    ),
    ...warningAbout(
      rows(({ nominal, cash }) => nominal.isZero() || cash.isZero()),
      { en: "Nominal or cash is zero", es: "Nominal o efectivo cero" },
    ),
    ...warningAbout(
      isins((_, { baseRate }) => baseRate.isZero()),
      { en: "Margin rate is zero", es: "Parámetro de garantía cero" },
    ),
    ...warningAbout(
      isins((_, { accruedPercent }) => accruedPercent?.isZero() === true),
      { en: "Clean price with no accrued interest", es: "Precio ex-cupón sin cupón corrido" },
    ),
    ...warningAbout(
      isins((_, holding) => looksLikeFraction(holding)),
      {
        en: "Very low price or coupon (write 101.25 for 101.25%)",
        es: "Precio o cupón muy bajo (escriba 101,25 para 101,25 %)",
      },
    ),
    ...warningAbout(
      isins(({ tranche }) => tranches.size > 0 && !tranches.has(tranche)),
      {
        en: "In no listed tranche, so not tested for large positions",
        es: "Sin tramo en la tabla, no se comprueban grandes posiciones",
      },
    ),
    ...warningAbout(
      isins((security) => !isGross && offsets.length > 0 && !namesOf(security).some((name) => offsetNames.has(name))),
      { en: "In no row of the offsets", es: "En ninguna fila de las compensaciones" },
    ),
    ...(isGross && offsets.length > 0
      ? [
          {
            en: "A gross account has no offsets, so that table is not used.",
            es: "Una cuenta en bruto no compensa, y esa tabla no se usa.",
          },
        ]
      : []),
    ...doubts(margin).map(trailing),
  ];
}
