import { about, type Reading } from "./reading";

export const DAILY_READINGS: readonly Reading[] = [
  about({ en: "Variation margin", es: "Pérdidas y ganancias" }).printed({
    en: "Quantity x multiplier x the change to the settlement price, from yesterday's price or the trade's.",
    es: "Volumen x multiplicador x la variación hasta el precio de liquidación, desde el de ayer o el de la operación.",
  }),
  about({ en: "Opening position", es: "Posición inicial" }).inferred({
    en: "The closing position less the day's trades.",
    es: "La posición de cierre menos las operaciones del día.",
  }),
  about({ en: "Premium", es: "Prima" }).inferred({
    en: "Quantity x price x multiplier, negative for the buyer.",
    es: "Volumen x precio x multiplicador, negativa para el comprador.",
  }),
];

export const ARRAY_READINGS: readonly Reading[] = [
  about({ en: "Array margin", es: "Garantía por matrices" }).inferred({
    en: "Unconfirmed: taken from the file layouts, without BME's circular. The worst column of position value plus time spread.",
    es: "Sin confirmar: deducida de los ficheros, sin la circular de BME. La peor columna de valor de la posición más time-spread.",
    detail: "The net position is valued in each column of CTHEORPRICES, side 1 then side 2, longs negative.",
  }),
  about({ en: "Time spread", es: "Time-spread" }).inferred({
    en: "Opposite deltas are offset from the farthest expiry back, at Spread or else max(price difference, MinimumValue) x Factor.",
    es: "Las deltas opuestas se compensan desde el vencimiento más lejano, a Spread o, si es cero, max(diferencia de precios, MinimumValue) x Factor.",
    detail: "An option counts at its future's expiry, or at its own if its underlying is not a future of CCONTRACTS.",
  }),
  about({ en: "Offsets between arrays", es: "Compensación entre matrices" }).inferred({
    en: "In order of priority. An array offers at most (margin - central value) / the loss on one delta.",
    es: "Por orden de prioridad. Una matriz ofrece como máximo (garantía - valor central) / la pérdida de una delta.",
    detail: "That loss is the mean of its two price moves.",
  }),
  about({ en: "Large positions", es: "Grandes posiciones" }).assumed({
    en: "Above LargePosThreshold all the large-position columns count, numbered after both sides' ordinary ones.",
    es: "Por encima de LargePosThreshold cuentan todas las columnas de grandes posiciones, numeradas tras las ordinarias de ambos lados.",
    detail: "A warning says so.",
  }),
  about({ en: "Tied scenarios", es: "Escenarios empatados" }).assumed({
    en: "Of equally bad scenarios, the one that BME names is shown.",
    es: "Entre escenarios igual de malos se muestra el que indica BME.",
  }),
];

export const SCENARIO_READINGS: readonly Reading[] = [
  about({ en: "Scenario margin", es: "Garantía por escenarios" }).inferred({
    en: "Unconfirmed: taken from the file layouts, without BME's circular. P&L is position value x return; HVaR takes plain returns and ES scaled ones.",
    es: "Sin confirmar: deducida de los ficheros, sin la circular de BME. La PyG es valor x retorno; el HVaR usa los no escalados y el ES los escalados.",
    detail:
      "The latest `LookBackPeriod` scenarios count, with the tail size of the IRS margin. The returns already include `RiskFactorBuffer`.",
  }),
  about({ en: "Floor", es: "Suelo" }).inferred({
    en: "The floor factor x the sum of each underlying's own max(HVaR, ES).",
    es: "El factor del suelo x la suma del max(HVaR, ES) de cada subyacente.",
    detail: "The factor is `IMFloorFactor`.",
  }),
  about({ en: "Total", es: "Total" }).assumed({
    en: "max(base, floor) x solvency multiplier + surcharge. The base is the method's loss x buffer x sqrt(MPOR / house MPOR).",
    es: "max(base, suelo) x multiplicador por solvencia + sobrecoste. La base es la pérdida del método x colchón x raíz(MPOR / MPOR propio).",
    detail: "The buffer is `IMbaseBuffer`.",
  }),
  about({ en: "Illiquidity surcharge", es: "Sobrecoste por iliquidez" }).assumed({
    en: "Net contracts x multiplier x the surcharge of the tranche that they reach.",
    es: "Contratos netos x multiplicador x el sobrecoste del tramo que alcanzan.",
  }),
];

export const COLLATERAL_READINGS: readonly Reading[] = [
  about({ en: "Value after haircut", es: "Valor tras recorte" }).printed({
    en: "Nominal x price x haircut / exchange rate. The haircut is the percentage that counts.",
    es: "Nominal x precio x recorte / tipo de cambio. El recorte es el porcentaje que computa.",
    detail: "An example is 96. A break says so if the part taken off would explain it.",
  }),
  about({ en: "Asset prices", es: "Precios de los activos" }).assumed({
    en: "A percentage for bonds and a unit price for shares, by CFI code. With no code, a price from 30 to 200 is a bond's.",
    es: "Porcentaje en bonos y precio unitario en acciones, según el código CFI. Sin código, un precio de 30 a 200 es de un bono.",
    detail: "An asset with no ISIN is cash.",
  }),
  about({ en: "Interest and fees", es: "Remuneración y comisiones" }).assumed({
    en: "Simple interest over 360 days, on the nominal of cash and the market value of securities.",
    es: "Interés simple en base 360, sobre el nominal del efectivo y el valor de mercado de los valores.",
    detail: "A break says so if 365 days or the nominal would explain it.",
  }),
];

export const DELIVERY_READINGS: readonly Reading[] = [
  about({ en: "Cash against delivery", es: "Efectivo de la entrega" }).inferred({
    en: "Shares: quantity x reference price. Bonds: contracts x (settlement price x nominal x conversion factor + accrued interest).",
    es: "Acciones: cantidad x precio de referencia. Bonos: contratos x (precio de liquidación x nominal x factor de conversión + cupón corrido).",
    detail:
      "The bond formula is printed. Its price is taken as a percentage, and its accrued interest as that of one contract.",
  }),
  about({ en: "Gas", es: "Gas" }).inferred({
    en: "Contracts x multiplier are delivered. The buyer pays that quantity x the settlement price, plus tax at a percentage.",
    es: "Se entregan contratos x multiplicador. El comprador paga esa cantidad x el precio de liquidación, más un impuesto en porcentaje.",
  }),
];

export const DEFERRAL_READINGS: readonly Reading[] = [
  about({ en: "Deferral fee and flow", es: "Comisión y flujo de diferimiento" }).assumed({
    en: "The position's value at the settlement price x a yearly percentage x days / 360. A cap or a floor is a yearly amount.",
    es: "El valor de la posición al precio de liquidación x un porcentaje anual x días / 360. Un máximo o un mínimo es un importe anual.",
    detail:
      "Both sides pay the fee, at the mark-up of the first tranche whose threshold covers the value. The long side pays the flow and the short side receives it.",
  }),
  about({ en: "Compensatory payment", es: "Pago compensatorio" }).inferred({
    en: "Quantity x multiplier x gross dividend x the percentage applied, received by the buyer.",
    es: "Volumen x multiplicador x dividendo bruto x el porcentaje aplicado, que cobra el comprador.",
  }),
];

export const SECOND_TIER_READINGS: readonly Reading[] = [
  about({ en: "Second-tier register", es: "Registro de detalle" }).inferred({
    en: "Each position account is margined alone, as a margin account is.",
    es: "Cada cuenta de posición se calcula por separado, igual que una cuenta de garantías.",
  }),
];

export const RISK_TEST_READINGS: readonly Reading[] = [
  about({ en: "Uncovered risk", es: "Riesgo no cubierto" }).inferred({
    en: "The worst loss less the initial margin, with losses positive.",
    es: "La peor pérdida menos la garantía inicial, con las pérdidas en positivo.",
  }),
  about({ en: "Stress P&L", es: "PyG de estrés" }).inferred({
    en: "Position value x the plain return, in the scenarios and at the confidence of CSTRESSTESTPARAMETERS.",
    es: "Valor de la posición x el retorno no escalado, en los escenarios y con la confianza de CSTRESSTESTPARAMETERS.",
  }),
];

const MARGIN_CALL = about({ en: "Margin call", es: "Ajuste de garantías" }).inferred({
  en: "A shortfall is called. An excess is paid back as far as cash was posted, if the account adjusts automatically.",
  es: "Se exige el déficit. El exceso se devuelve hasta el efectivo depositado, si la cuenta tiene ajuste automático.",
  detail: "The default fund and the other margins are called in the same way, under the same concept.",
});

const TOTALS = about({ en: "Totals", es: "Totales" }).printed({
  en: "Each file is held against the sum of BME's own lines one level below.",
  es: "Cada fichero se compara con la suma de las líneas de BME del nivel inferior.",
});

export const FIXML_CASH_READINGS: readonly Reading[] = [TOTALS, MARGIN_CALL];

export const CASH_READINGS: readonly Reading[] = [
  TOTALS,
  about({ en: "Margin of an account", es: "Garantía de una cuenta" }).assumed({
    en: "The arrays' sum, not below zero, plus the scenario margin.",
    es: "La suma de las matrices, no inferior a cero, más la garantía por escenarios.",
  }),
  MARGIN_CALL,
];

export const all = (): Reading[] => [
  ...DAILY_READINGS,
  ...ARRAY_READINGS,
  ...SCENARIO_READINGS,
  ...SECOND_TIER_READINGS,
  ...RISK_TEST_READINGS,
  ...DELIVERY_READINGS,
  ...DEFERRAL_READINGS,
  ...COLLATERAL_READINGS,
  ...CASH_READINGS,
  about("Unstated signs").assumed(
    "If two or more figures of a column all have the opposite sign to ours, the file's sign is taken, with a warning. A lone figure stays unchecked.",
  ),
  about("Which model").inferred(
    "The method that CINIMARGINCALCSCENARIO gives for the underlying. Without it, the scenario model takes contracts that have returns in CSCENARIOS or no array.",
  ),
  about("Retail arrays").inferred(
    "In calculation type 2, contracts with a retail array are margined on it, and the others on their own arrays without them. A figure that differs is unchecked, since the rule for the regulator's minimum is not given.",
  ),
  about("Long and short delta").assumed("The sums of the expiries whose net delta is positive, and negative."),
  about("Pending variation margin").assumed(
    "A loss on forwards and swaps adds to their array's margin, and a gain reduces it.",
  ),
  about("Concept codes").inferred(
    "Code 1 is margins. Each other amount goes with the code that matches it in every account, if there are two or more. Otherwise it is unchecked, or a break where it differs from the code that other accounts show.",
  ),
  about("Digital assets").printed(
    "Their margins are listed with the cash movements and not paid with them. CCLEARINGHOUSE's description shows which segment they are.",
  ),
];
