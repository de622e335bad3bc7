import type { Reading } from "./reading";

type Pair = readonly [english: string, spanish: string];

function reading(basis: Reading["basis"], point: Pair, text: Pair): Reading {
  return { basis, point: { en: point[0], es: point[1] }, reading: { en: text[0], es: text[1] } };
}

export const DAILY_READINGS: readonly Reading[] = [
  reading(
    "printed",
    ["Variation margin", "Pérdidas y ganancias"],
    [
      "Quantity x multiplier x the change to the settlement price, from yesterday's price or the trade's.",
      "Volumen x multiplicador x la variación hasta el precio de liquidación, desde el de ayer o el de la operación.",
    ],
  ),
  reading(
    "inferred",
    ["Opening position", "Posición inicial"],
    ["The closing position less the day's trades.", "La posición de cierre menos las operaciones del día."],
  ),
  reading(
    "inferred",
    ["Premium", "Prima"],
    [
      "Quantity x price x multiplier, negative for the buyer.",
      "Volumen x precio x multiplicador, negativa para el comprador.",
    ],
  ),
];

export const ARRAY_READINGS: readonly Reading[] = [
  reading(
    "inferred",
    ["Array margin", "Garantía por matrices"],
    [
      "Unconfirmed: taken from the file layouts, without BME's circular. The worst column of position value plus time spread.",
      "Sin confirmar: deducida de los ficheros, sin la circular de BME. La peor columna de valor de la posición más time-spread.",
    ],
  ),
  reading(
    "inferred",
    ["Time spread", "Time-spread"],
    [
      "Opposite deltas are offset from the farthest expiry back, at Spread or else max(price difference, MinimumValue) x Factor.",
      "Las deltas opuestas se compensan desde el vencimiento más lejano, a Spread o, si es cero, max(diferencia de precios, MinimumValue) x Factor.",
    ],
  ),
  reading(
    "inferred",
    ["Offsets between arrays", "Compensación entre matrices"],
    [
      "In order of priority. An array offers at most (margin - central value) / the loss on one delta.",
      "Por orden de prioridad. Una matriz ofrece como máximo (garantía - valor central) / la pérdida de una delta.",
    ],
  ),
  reading(
    "assumed",
    ["Large positions", "Grandes posiciones"],
    [
      "Above LargePosThreshold all the large-position columns count, numbered after both sides' ordinary ones.",
      "Por encima de LargePosThreshold cuentan todas las columnas de grandes posiciones, numeradas tras las ordinarias de ambos lados.",
    ],
  ),
  reading(
    "assumed",
    ["Tied scenarios", "Escenarios empatados"],
    [
      "Of equally bad scenarios, the one that BME names is shown.",
      "Entre escenarios igual de malos se muestra el que indica BME.",
    ],
  ),
];

export const SCENARIO_READINGS: readonly Reading[] = [
  reading(
    "inferred",
    ["Scenario margin", "Garantía por escenarios"],
    [
      "Unconfirmed: taken from the file layouts, without BME's circular. P&L is position value x return; HVaR takes plain returns and ES scaled ones.",
      "Sin confirmar: deducida de los ficheros, sin la circular de BME. El resultado es valor x rendimiento; el HVaR usa los no escalados y el ES los escalados.",
    ],
  ),
  reading(
    "inferred",
    ["Floor", "Suelo"],
    [
      "The floor factor x the sum of each underlying's own max(HVaR, ES).",
      "El factor del suelo x la suma del max(HVaR, ES) de cada subyacente.",
    ],
  ),
  reading(
    "assumed",
    ["Total", "Total"],
    [
      "max(base, floor) x solvency multiplier + surcharge. The base is the method's loss x buffer x sqrt(MPOR / house MPOR).",
      "max(base, suelo) x multiplicador de solvencia + sobrecoste. La base es la pérdida del método x colchón x raíz(MPOR / MPOR propio).",
    ],
  ),
  reading(
    "assumed",
    ["Illiquidity surcharge", "Sobrecoste por iliquidez"],
    [
      "Net contracts x multiplier x the surcharge of the tranche that they reach.",
      "Contratos netos x multiplicador x el sobrecoste del tramo que alcanzan.",
    ],
  ),
];

export const COLLATERAL_READINGS: readonly Reading[] = [
  reading(
    "printed",
    ["Value after haircut", "Valor tras recorte"],
    [
      "Nominal x price x haircut / exchange rate. The haircut is the percentage that counts.",
      "Nominal x precio x recorte / tipo de cambio. El recorte es el porcentaje que computa.",
    ],
  ),
  reading(
    "assumed",
    ["Asset prices", "Precios de los activos"],
    [
      "A percentage for bonds and a unit price for shares, by CFI code. With no code, a price from 30 to 200 is a bond's.",
      "Porcentaje en bonos y precio unitario en acciones, según el código CFI. Sin código, un precio de 30 a 200 es de un bono.",
    ],
  ),
  reading(
    "assumed",
    ["Interest and fees", "Remuneración y comisiones"],
    [
      "Simple interest over 360 days, on the nominal of cash and the market value of securities.",
      "Interés simple en base 360, sobre el nominal del efectivo y el valor de mercado de los valores.",
    ],
  ),
];

const TOTALS = reading(
  "printed",
  ["Totals", "Totales"],
  [
    "Each file is held against the sum of BME's own lines one level below.",
    "Cada fichero se compara con la suma de las líneas de BME del nivel inferior.",
  ],
);

export const FIXML_CASH_READINGS: readonly Reading[] = [TOTALS];

export const CASH_READINGS: readonly Reading[] = [
  TOTALS,
  reading(
    "assumed",
    ["Margin of an account", "Garantía de una cuenta"],
    [
      "The arrays' sum, not below zero, plus the scenario margin.",
      "La suma de las matrices, no inferior a cero, más la garantía por escenarios.",
    ],
  ),
  reading(
    "inferred",
    ["Margin call", "Ajuste de garantías"],
    [
      "A shortfall is called. An excess is paid back as far as cash was posted, if the account adjusts automatically.",
      "Se exige el déficit. El exceso se devuelve hasta el efectivo depositado, si la cuenta tiene ajuste automático.",
    ],
  ),
];
