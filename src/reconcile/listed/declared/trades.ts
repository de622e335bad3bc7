// MEFFStation §7 to §11: trades, positions, deliveries and fees.
import type { Coverage, Coverages } from "../../coverage";
import { ACCOUNT, LOSES, NO_FORMULA, NO_TARIFF, onlyRead, SHORT_CODE } from "./shared";

const REFERENCES = ["A register number", /TradeID$/] as const;
const TRADES: Coverage = {
  how: "Variation margin and premiums. Its own amount is quantity x price x multiplier, and its live volume what was not moved",
  input: ["Price", "Quantity", "TradeID", ACCOUNT],
  checked: ["Currency", "GrossTradeAmt", "NotTransferredQty"],
  unchecked: [[NO_FORMULA, "PremiumMargin"]],
  informational: [REFERENCES, ["Restates the price", "Yield"]],
};
const MOVE: Coverage = {
  how: "Quantity and price against the trade that registers it, which the position must bear out",
  checked: ["Price", "Quantity", "GrossTradeAmt", /Account/],
  input: [/TradeID$/],
};
const POSITION = [ACCOUNT, /^(Long|Short)(Position|CashAmount)$/];
const ROLLING_POSITIONS: Coverage = {
  how: "Not checked: the specification's descriptions of the two parties' sides contradict each other",
  unchecked: [[NO_FORMULA, /^(Long|Short)/]],
  informational: [["Names the other party's account", /Account/]],
};
const spotTrades = (how: string, ...informational: NonNullable<Coverage["informational"]>): Coverage => ({
  how: `Cash as quantity x price, or by the bond's conversion factor${how}`,
  checked: ["CashAmt"],
  input: [/^(Quantity|ReferencePrice|Nominal)$|^(Position|Margin)Account(Member)?$/],
  informational,
});
const FEE_FIELDS = ["TotalFee", "ClearingFee"];

export const TRADES_AND_POSITIONS: Coverages = {
  CTRADES: {
    ...TRADES,
    loses: LOSES.variation,
    expectedWith: ["CVARMARGIN", "CPREMIUMS"],
    optionalWith: ["COPENPOSITION"],
    mayBeEmpty: true,
  },
  CTRADESNL: { ...TRADES, how: "As CTRADES; and whether later settlement may explain a difference" },
  CHISTTRADES: {
    how: "The session's trades against CTRADES; the live volume's amount; the price of a pending trade",
    input: [ACCOUNT, "Price", "Quantity", "NotTransferredQty", "TradeID"],
    checked: ["GrossTradeAmt"],
    unchecked: [[NO_FORMULA, "PremiumMargin"]],
    informational: [REFERENCES],
  },
  CTRANSFTRADES: MOVE,
  CGIVEOUT: MOVE,
  CGIVEIN: MOVE,
  CGIVEINCLM: MOVE,
  COPENPOSITION: {
    how: "Variation margin; against the quantities that BME values, and against CMARGINOPENPOSITION",
    input: POSITION,
    loses: LOSES.positions,
    expectedWith: ["CVARMARGIN", "CVALUATIONOTH", "CVARMARGINPEND"],
    optionalWith: ["CMARGINOPENPOSITION"],
    mayBeEmpty: true,
  },
  CMARGINOPENPOSITION: {
    how: "Array and scenario margin; against the sum of COPENPOSITION",
    input: POSITION,
    loses: LOSES.positions,
    optionalWith: ["CINIMARGINCALC", "CTOTALINITIALMARGIN"],
  },
  COPENPOSITIONREL: { how: "Positions for margin, where contracts are broken down", input: POSITION },
  CMARGINOPENPOSITIONREL: { how: "The same; against the sum of COPENPOSITIONREL", input: POSITION },
  COPENPOSITIONPL: ROLLING_POSITIONS,
  COPENPOSITIONDR: ROLLING_POSITIONS,
  CPOSADJUST: onlyRead("an adjustment closes or opens both sides alike, and leaves the net position as it was"),
  CEXERCISERQT: onlyRead("the member's own requests, which are not results; a position that they move is unchecked"),
  CSPOTTRADES: spotTrades("; sum of CSPOTTRADESBRKD", REFERENCES),
  CSPOTTRADESBRKD: spotTrades("", [SHORT_CODE, "MarginAccount (short)"]),
  CSPOTTRADESBRKDDET: spotTrades("", ["Says where the shares are to be routed", "RVPositionAccount"]),
  CDELIVERABLES: {
    how: "Cash against the delivery of bonds",
    input: ["Factor", "AccruedInterest"],
    informational: [["The bond's place in the list", "DeliverableOrderNo"]],
  },
  CPHYSDELDETS: {
    how: "Gas as contracts x multiplier",
    input: [ACCOUNT, "SettlPrice", "Quantity"],
    checked: ["QuantityToDeliver"],
  },
  CPHYSDEL: { how: "Net of CPHYSDELDETS", checked: ["QuantityToDeliver"] },
  CPHYSDELFEES: {
    how: "Net contracts of CPHYSDELDETS",
    checked: [ACCOUNT, "NetQuantity"],
    unchecked: [[NO_TARIFF, "DeliveryFee", "Currency"]],
  },
  CFEESBRKD: {
    how: "Quantity x rate, and each trade against CTRADES. The rate is taken as given",
    checked: [...FEE_FIELDS, ACCOUNT, "Currency"],
    input: ["TradeID", "Price", /Quantity|Qty/, "FeePerConcept", "TradingFee"],
    unchecked: [[NO_FORMULA, "CashAmt", "FixedAmount", "NumberOfDays"]],
    informational: [REFERENCES],
    loses: LOSES.fees,
    optionalWith: ["CTRADES", "CFEES"],
  },
  CFEES: {
    how: "Sum of CFEESBRKD, and quantity x rate",
    checked: [...FEE_FIELDS, "TradingFee", /Quantity|Qty/, "TotalNumLines", "Currency"],
    input: ["FeePerConcept"],
    unchecked: [[NO_FORMULA, "FixedAmount"]],
    informational: [["A count of orders, which no fee is checked by", "TotalNumTransactions"]],
    loses: LOSES.fees,
    optionalWith: ["CFEESBRKD"],
  },
  CDEFERRALFEE: {
    how: "Positions against COPENPOSITION; their value, mark-up and fee (inferred)",
    checked: [ACCOUNT, "Currency", /^(Long|Short)Position$/, /CashAmt$/, /DeferralFee$/],
    input: ["DeferralDays", /MarkUp$/],
  },
  CPOSADJFEE: { how: "Not checked: the tariff is in no file", unchecked: [[NO_TARIFF, /./]] },
};
