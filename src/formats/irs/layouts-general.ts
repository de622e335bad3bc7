import { date, EXPECTED, integer, KEY, number, REQUIRED, REQUIRED_KEY, text, timestamp } from "../fields";
import type { Field } from "../layout";
import { irsLayout, type IrsLayout, tenorSymbol } from "./irs-layout";

function genericLeg(leg: 1 | 2): Field[] {
  return [
    text(`Swap Leg ${leg} Currency`),
    text(`Swap Leg ${leg} Payment Period`),
    integer(`Swap Leg ${leg} Payment Multiplier`),
    text(`Swap Leg ${leg} Index`),
    text(`Swap Leg ${leg} Day Count`),
    text(`Swap Leg ${leg} Business Centers`),
    text(`Swap Leg ${leg} Calculation Business Day Convention`),
    text(`Swap Leg ${leg} Payment Business Day Convention`),
    integer(`Swap Leg ${leg} Payment Days Offset`),
    text(`Swap Leg ${leg} Exchange Rate Index`),
    text(`Swap Leg ${leg} Exchange Rate Fixing Lag Period`),
    integer(`Swap Leg ${leg} Exchange Rate Fixing Lag PeriodMultiplier`),
  ];
}

/** Nothing short of the whole row tells two generic swaps apart. */
const asKey = (field: Field): Field => ({ ...field, key: true });

export const CSCENARIOS: IrsLayout = irsLayout(
  "CSCENARIOS",
  ["REP-GENDAT-006"],
  [
    text("Rate Type", REQUIRED),
    text("Scenario Type", REQUIRED),
    date("Scenario Date"),
    text("Scenario ID", { dateLike: true }),
    text("Curve Name"),
    text("Index ID", EXPECTED),
    text("Index Currency"),
    text("KnotPoint Period"),
    integer("KnotPoint Multiplier"),
    text("KnotPoint Symbol"),
    date("KnotPoint Maturity Date"),
    number("IRT Shift Scalated", { ...EXPECTED, aliases: ["IRT Shift Scaled"] }),
    number("IRT Shift NonScalated", { ...EXPECTED, aliases: ["IRT Shift NonScaled"] }),
    text("Currency pair"),
    number("XRT Shift Scaled"),
    number("XRT Shift non Scaled"),
  ],
  [number("Conversion Exchange Rate"), number("Fx Return"), number("Downward FX Shock"), number("Upward FX Shock")],
);

export const GENERAL_LAYOUTS: readonly IrsLayout[] = [
  irsLayout(
    "CFIXING",
    ["REP-GENDAT-001"],
    [
      text("Rate Type", KEY),
      date("Fixing Date", REQUIRED_KEY),
      text("Encrypted"),
      text("Source"),
      text("Index name", KEY),
      text("Index currency"),
      text("Index calendar"),
      text("Index ID", { ...KEY, ...EXPECTED }),
      text("Tenor period"),
      integer("Tenor multiplier"),
      tenorSymbol("Tenor symbol"),
      date("Maturity Date"),
      number("Interest rate", EXPECTED),
      text("Currency pair", KEY),
      number("Exchange rate"),
    ],
  ),
  irsLayout(
    "CCALENDAR",
    ["REP-GENDAT-002"],
    [
      text("Business Center", REQUIRED_KEY),
      text("Business Center Description"),
      date("Holiday Date", REQUIRED_KEY),
      // Two holidays can fall on one day.
      text("Description", KEY),
      text("Holiday Date Source", KEY),
    ],
  ),
  irsLayout(
    "CCURVES",
    ["REP-GENDAT-003"],
    [
      text("Curve name", KEY),
      text("Index ID", { ...KEY, ...EXPECTED }),
      integer("Index Multiplier"),
      text("Index Period"),
      text("Index Currency"),
      text("Index calendar"),
      timestamp("Curve Capture Time", {
        dayFirst: true,
        uncertain: "typed as an ISO timestamp, but described as dd/mm/yyyy hh:mm:ss",
      }),
      date("Curve Close Date"),
      text("KnotPoint Period"),
      integer("KnotPoint Multiplier"),
      tenorSymbol("KnotPoint Symbol"),
      date("KnotPoint Effective Date"),
      date("KnotPoint Maturity Date", { ...KEY, ...EXPECTED }),
      text("KnotPoint Maturity Offset Period"),
      integer("KnotPoint Maturity Offset Multiplier"),
      number("Accrual Curve value"),
      number("Zero Rate Curve value", EXPECTED),
      number("Discount Curve value"),
    ],
  ),
  irsLayout(
    "CLIQUIDITYMARGIN",
    ["REP-GENDAT-004"],
    [
      text("Currency pair", KEY),
      text("Product Type", KEY),
      text("Bucket period", { ...KEY, ...EXPECTED }),
      integer("Bucket multiplier", { ...KEY, ...EXPECTED }),
      text("Netting"),
      number("NominalMax", { ...EXPECTED, uncertain: "typed as S or N, but described as the market's size" }),
      number("Notional interval", { ...KEY, ...EXPECTED }),
      // Typed as a whole number, but the circulars' surcharges have fractions of a basis point.
      number("LiquidityMultiplier", EXPECTED),
    ],
    [
      text("Liquidity Cost Table name", KEY),
      text("Liquidity Cost Table Currency", KEY),
      text("Liquidity Cost Table Type", KEY),
      text("Generic", KEY),
      number("PV01Max"),
      number("PV01Interval", KEY),
    ],
  ),
  irsLayout(
    "CGENERICPRODUCTS",
    ["REP-GENDAT-005"],
    [
      text("Risk Factor"),
      text("Risk Currency pair"),
      text("Generic Product Type"),
      text("Swap type"),
      text("Settlement Currency"),
      ...genericLeg(1),
      ...genericLeg(2),
      text("Swap Notional Currency"),
      number("Swap Notional"),
      text("Forward maturity period"),
      integer("Forward maturity period multiplier"),
      integer("Effective Date Offset"),
      text("Basis spread leg"),
    ].map(asKey),
    [text("Generic Type", KEY)],
  ),
  CSCENARIOS,
];
