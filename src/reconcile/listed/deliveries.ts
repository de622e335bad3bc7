// MEFFStation §10 and §13.5: shares, bonds and gas that are delivered, and the cash against them.
import { Decimal, sumDecimals } from "../../engine/decimal";
import { MissingInputError } from "../../engine/input-error";
import { bondDeliveryCash, deliveryTax, gasDeliveryCash } from "../../engine/listed/delivery";
import type { Text } from "../../engine/text";
import { type Account, accountIn } from "../../session/listed/accounts";
import { contractOf, multiplierOf, pricesOf } from "../../session/listed/contracts";
import { positiveNumber } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import { rowsOfMarginAccount } from "../../session/listed/margin-positions";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Worksheet } from "../worksheet";
import { checkRollUp, type Line, linesOf, neededRows } from "./roll-up";
import { AS_COPIED, checkTies, type OfRow, type Tie } from "./ties";
import { contractIn } from "./trade-ties";

const GAS = "CPHYSDELDETS";
const DELIVERED: Text = { en: "Delivered", es: "Entregado" };
const SEVERAL_DAYS: Text = {
  en: "The contract or the payment may cover delivery days that this session's files do not list.",
  es: "El contrato o el pago pueden abarcar días de entrega que no figuran en los ficheros de esta sesión.",
};

const deliverableIn = (row: TableRow): string => row.text("DeliverableContractCode") || row.text("ContractCode");
const sizeOf = (row: TableRow, field: string): Decimal => row.availableDecimal(field).abs();
const bought = (row: TableRow, field: string): Decimal =>
  (row.optionalDecimal(field) ?? new Decimal(NaN)).abs().times(row.text("Side") === "2" ? -1 : 1);

/** Shares go at their reference price. A bond's future is found through its conversion factor in CDELIVERABLES. */
const deliveryCash: OfRow<Decimal> = (row, segment) => {
  const bonds = segment
    .where("CDELIVERABLES", { DeliverableContractCode: deliverableIn(row) })
    .filter((bond) => bond.optionalNumber("Factor"));
  if (bonds.length === 0 && !row.optionalNumber("Nominal"))
    return sizeOf(row, "Quantity").times(row.availableDecimal("ReferencePrice"));
  const bond = bonds[0] ?? segment.one("CDELIVERABLES", { DeliverableContractCode: deliverableIn(row) });
  const future = contractOf(segment, bond.text("ContractCode"));
  const contractNominal = new Decimal(positiveNumber(future.type, "Nominal"));
  // MEFFStation §10.4: where there is no Nominal, the quantity of a bond is its nominal.
  return bondDeliveryCash(sizeOf(row, row.optionalNumber("Nominal") ? "Nominal" : "Quantity").div(contractNominal), {
    pricePercent: pricesOf(segment, future.code).availableDecimal("SettlPrice"),
    contractNominal,
    conversionFactor: bond.availableDecimal("Factor"),
    accruedInterest: bond.availableDecimal("AccruedInterest"),
  });
};

/** Side gives the direction, and the specification gives the amount no sign. */
const DELIVERY_CASH: Tie = {
  field: "CashAmt",
  name: { en: "Cash against delivery", es: "Efectivo de la entrega" },
  against: "ReferencePrice x Quantity, CDELIVERABLES",
  ours: (row, segment) => deliveryCash(row, segment).times(Math.sign(row.availableNumber("CashAmt")) || 1),
  doubt: (row, segment) =>
    !segment.has("CDELIVERABLES") &&
    sizeOf(row, "CashAmt").times(20).lt(deliveryCash(row, segment)) && {
      en: "The price may be a bond's percentage, which CDELIVERABLES would show.",
      es: "El precio puede ser el porcentaje de un bono, lo que mostraría CDELIVERABLES.",
    },
};

const gasBought: OfRow<Decimal> = (row, segment) => {
  segment.need(GAS);
  const codes = ["ContractCode", "Infraestructure", "SettlPrice"];
  const lines = rowsOfMarginAccount(segment, GAS, accountIn(row, "margin")).filter(
    (line) => line.key(...codes) === row.key(...codes),
  );
  if (lines.length === 0) throw new MissingInputError(SEVERAL_DAYS);
  return sumDecimals(lines.map((line) => bought(line, "QuantityToDeliver")));
};

const GAS_SETTLEMENT: readonly Tie[] = [
  {
    field: "DeliveryAmt",
    name: { en: "Gas delivery before tax", es: "Entrega de gas antes de impuestos" },
    against: `${GAS} QuantityToDeliver x SettlPrice`,
    ours: (row, segment) => gasDeliveryCash(gasBought(row, segment), row.availableDecimal("SettlPrice")),
    doubt: (row, segment) =>
      contractIn(row, segment).terms.text("StartMaturityMonthYear") !==
        contractIn(row, segment).terms.text("EndMaturityMonthYear") && SEVERAL_DAYS,
  },
  {
    field: "TaxAmount",
    name: { en: "Tax on gas delivery", es: "Impuesto de la entrega de gas" },
    against: "DeliveryAmt x TaxRate",
    ours: (row) => deliveryTax(row.availableDecimal("DeliveryAmt"), row.availableDecimal("TaxRate")),
    otherwise: (row) => [row.availableDecimal("DeliveryAmt").times(row.availableDecimal("TaxRate"))],
  },
  {
    field: "GrossDeliveryAmt",
    against: "DeliveryAmt + TaxAmount",
    ours: (row) => row.availableDecimal("DeliveryAmt").plus(row.optionalNumber("TaxAmount") ?? 0),
  },
];

const GAS_QUANTITY: Tie = {
  field: "QuantityToDeliver",
  against: "Quantity x PriceMultiplier",
  unit: "ratio",
  tolerance: { absolute: 0.0005, relative: 0 },
  ours: (row, segment) => row.availableDecimal("Quantity").times(multiplierOf(contractIn(row, segment))),
  // A longer contract is delivered a day at a time.
  otherwise(row, segment) {
    const contract = contractIn(row, segment);
    const [start, end] = ["Start", "End"].map((edge) => contract.terms.availableNumber(`${edge}MaturityMonthYear`));
    return [
      row
        .availableDecimal("Quantity")
        .times(multiplierOf(contract))
        .div(end - start + 1),
    ];
  },
};

function checkTotals(sheet: Worksheet, segment: FileSet): void {
  const member = (row: TableRow): Account => ({
    member: row.text("Member") || row.text("MarginAccountMember"),
    code: "",
  });
  const add = (
    from: string,
    part: string,
    to: string,
    total: string,
    lines: (rows: readonly TableRow[], field: string) => Line[],
  ): void => {
    if (segment.rows(to).length === 0) return;
    checkRollUp(sheet, segment, {
      ...(part !== "CashAmt" && AS_COPIED),
      measure: measureOf(DELIVERED, `${to} ${total}`),
      from: [from],
      to,
      parts: () => lines(neededRows(segment, from), part),
      totals: lines(segment.rows(to), total),
      unstatedSign: total === "NetQuantity" ? `${segment.fileName(to)} ${total}` : undefined,
    });
  };
  const signed = (lines: Line[]): Line[] =>
    lines.map((line) => ({ ...line, amount: line.row.text("Side") ? bought(line.row, line.field) : undefined }));
  const ofGas =
    (accountOf: (row: TableRow) => Account) =>
    (rows: readonly TableRow[], field: string): Line[] =>
      signed(linesOf(rows, field, accountOf, ["Infraestructure", "EICcode", "DeliveryDate"]));
  add(GAS, "QuantityToDeliver", "CPHYSDEL", "QuantityToDeliver", ofGas(member));
  add(
    GAS,
    "Quantity",
    "CPHYSDELFEES",
    "NetQuantity",
    ofGas((row) => accountIn(row, "position")),
  );
  // The member that delivers for others gets CSPOTTRADES without their breakdown.
  if (!segment.has("CSPOTTRADESBRKD")) return;
  const ofBonds = (rows: readonly TableRow[], field: string): Line[] =>
    signed(rows.map((row) => ({ row, field, account: member(row), codes: [deliverableIn(row)] })));
  add("CSPOTTRADESBRKD", "CashAmt", "CSPOTTRADES", "CashAmt", ofBonds);
}

export function checkDeliveries(sheet: Worksheet, segment: FileSet): void {
  checkTies(sheet, segment, {
    CSPOTTRADESBRKDDET: [DELIVERY_CASH],
    CSPOTTRADESBRKD: [DELIVERY_CASH],
    CSPOTTRADES: [DELIVERY_CASH],
    [GAS]: [GAS_QUANTITY],
    CDELIVESETTL: GAS_SETTLEMENT,
  });
  checkTotals(sheet, segment);
}
