// MEFFStation §11.3, §12.5 and §12.6: what rolling contracts pay for each day that they stay open.
import { Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { accrual } from "../../engine/listed/collateral";
import { compensatoryPayment, deferralFee } from "../../engine/listed/deferral";
import { joinTexts, type Text } from "../../engine/text";
import { accountIn, ofAccount } from "../../session/listed/accounts";
import { multiplierOf, pricesOf } from "../../session/listed/contracts";
import { holdingIn } from "../../session/listed/daily-lots";
import { signedQuantity } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { emptyDoubt } from "./empty-files";
import { AS_COPIED, copied, type OfRow, type Tie, type Ties } from "./ties";
import { contractIn, QUOTE_CURRENCY, valueAt } from "./trade-ties";

const DAYS_IN_YEAR = 360;
const SIDES = [
  { side: "Buy", position: "LongPosition", words: { en: "long (inferred)", es: "comprado (inferido)" } },
  { side: "Sell", position: "ShortPosition", words: { en: "short (inferred)", es: "vendido (inferido)" } },
] as const;

const parametersIn =
  (file: string): OfRow<TableRow> =>
  (row, segment) =>
    segment.one(file, { ContractCode: row.text("ContractCode") });

function positionTies(position: string, cash: string): Tie[] {
  const value = (row: TableRow, segment: FileSet, price: string): Decimal =>
    valueAt(
      segment,
      row,
      row.availableDecimal(position),
      pricesOf(segment, row.text("ContractCode")).availableDecimal(price),
    );
  return [
    {
      ...AS_COPIED,
      field: position,
      against: "COPENPOSITION",
      ours(row, segment) {
        segment.need("COPENPOSITION");
        return sumDecimals(
          segment.where("COPENPOSITION", holdingIn(row)).map((held) => held.optionalDecimal(position) ?? ZERO),
        );
      },
      doubt: (_, segment) => emptyDoubt(segment, "COPENPOSITION"),
    },
    {
      field: cash,
      against: `${position} x SettlPrice x PriceMultiplier`,
      ours: (row, segment) => value(row, segment, "SettlPrice"),
      otherwise: (row, segment) => [value(row, segment, "SettlPrice").neg(), value(row, segment, "ForwardPrice")],
    },
  ];
}

/** The specification gives neither the sign nor the year: an amount that only another year explains is unchecked. */
function overDays(
  field: string,
  name: Text,
  against: string,
  work: (row: TableRow, segment: FileSet, year: number) => Decimal,
): Tie {
  return {
    field,
    name,
    against,
    hasUnstatedSign: true,
    ours: (row, segment) => work(row, segment, DAYS_IN_YEAR).neg(),
    // A rate or an amount for each day, in percent or as a fraction.
    otherwise: (row, segment) => [365, 1, 0.01, 3.6, 3.65].map((year) => work(row, segment, year)),
  };
}

function feeTies({ side, position, words }: (typeof SIDES)[number]): Tie[] {
  const parameters = parametersIn("CDEFERRALFEEPAR");
  const [cash, markUp] = [`${side}CashAmt`, `${side}MarkUp`];
  const limitOf = (row: TableRow): string | undefined =>
    ({ 2: "CapMarkUp", 3: "FloorMarkUp" })[row.text(`${side}DeferralComponent`)];
  const trancheMarkUps = (row: TableRow, segment: FileSet): number[] => parameters(row, segment).repeated(markUp);
  const name = joinTexts([{ en: "Deferral fee", es: "Comisión de diferimiento" }, words], ", ");
  return [
    ...positionTies(position, cash),
    {
      ...AS_COPIED,
      field: markUp,
      against: "CDEFERRALFEEPAR",
      ours(row, segment) {
        // With a cap, a floor or no position, the mark-up is not used.
        if (limitOf(row) || !row.optionalNumber(cash)) return undefined;
        const thresholds = parameters(row, segment).repeated("TrancheThreshold");
        const reached = thresholds.findIndex((threshold) => Math.abs(row.availableNumber(cash)) <= threshold);
        return trancheMarkUps(row, segment).at(reached);
      },
      // A threshold may be where its tranche starts.
      otherwise: (row, segment) => trancheMarkUps(row, segment).map((other) => new Decimal(other)),
    },
    overDays(
      `${side}DeferralFee`,
      name,
      `${cash} x ${markUp} x DeferralDays / ${DAYS_IN_YEAR}`,
      (row, segment, year) => {
        if (!row.optionalNumber(cash)) return ZERO;
        const limit = limitOf(row);
        const charge = limit
          ? { yearlyAmount: parameters(row, segment).availableDecimal(limit) }
          : { cashValue: row.availableDecimal(cash).abs(), markUpPercent: row.availableDecimal(markUp) };
        return deferralFee(charge, row.availableDecimal("DeferralDays"), year);
      },
    ),
  ];
}

const flowParameters = parametersIn("CDEFERRALFLOWPAR");

function flowTies({ side, position, words }: (typeof SIDES)[number]): Tie[] {
  const cash = `${side}CashAmount`;
  const name = joinTexts([{ en: "Deferral flow", es: "Flujo de diferimiento" }, words], ", ");
  return [
    ...positionTies(position, cash),
    overDays(
      `${side}DeferralFlow`,
      name,
      `${cash} x CDEFERRALFLOWPAR x DeferralDays / ${DAYS_IN_YEAR}`,
      (row, segment, year) => {
        // MEFFStation §3.3 and §4.1: liquidity providers have rates of their own.
        const account = segment.one("CACCOUNTS", ofAccount(accountIn(row, "position"), "position"));
        const rate = `${side}ReferenceRate${account.text("TypeEntity") === "B" ? "LP" : "XR"}`;
        const interest = accrual(
          row.availableDecimal(cash).abs(),
          flowParameters(row, segment).availableDecimal(rate),
          row.availableDecimal("DeferralDays"),
          year,
        );
        return side === "Buy" ? interest : interest.neg();
      },
    ),
  ];
}

const dividendOn = (shares: Decimal, row: TableRow): Decimal =>
  compensatoryPayment(shares, row.availableDecimal("GrossDividend"), row.availableDecimal("DividendPercentageApplied"));

export const DEFERRAL_TIES: Ties = {
  CDEFERRALFEE: [QUOTE_CURRENCY, ...SIDES.flatMap(feeTies)],
  CDEFERRALFLOW: [
    QUOTE_CURRENCY,
    copied("DeferralDays", "CDEFERRALFLOWPAR", flowParameters),
    ...SIDES.flatMap(flowTies),
  ],
  CCOMPPAYMENT: [
    QUOTE_CURRENCY,
    copied("DividendPercentageApplied", "CCONTRACTS", (row, segment) => contractIn(row, segment).terms),
    {
      field: "CompensatoryPayment",
      name: { en: "Compensatory payment (inferred)", es: "Pago compensatorio (inferido)" },
      against: "Quantity x PriceMultiplier x GrossDividend x DividendPercentageApplied",
      ours: (row, segment) => dividendOn(signedQuantity(row).times(multiplierOf(contractIn(row, segment))), row),
      // The dividend may be given for a contract, or for the whole line.
      otherwise: (row) =>
        [signedQuantity(row), new Decimal(signedQuantity(row).s)].map((count) => dividendOn(count, row)),
    },
  ],
};
