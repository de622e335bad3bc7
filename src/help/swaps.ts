import { helpOn } from "./function-help";

const topic = {
  title: { en: "Swaps and curves", es: "Swaps y curvas" },
  arguments: {
    trades:
      "Una tabla con Sentido (pagar o recibir fijo), Nominal, y un Contrato (CSW10YE6M) o un Índice y Vencimiento, como en WHAT_IF.",
    session: "Una celda de sesión, como BME_Session.",
    date: "Una fecha, o un plazo desde la fecha de sesión, como 5Y.",
    curve: "Un índice como EURIBOR 6M, o una divisa para la curva con la que se descuenta. Si se omite, EUR.",
  },
};
const SAMPLE = { session: "sample" } as const;
const SEASONED = [
  ["Pay/Rec", "Notional", "Effective date", "Maturity date", "Index", "Fixed rate", "Spread"],
  ["Pay", 50_000_000, "2021-03-15", "2031-03-15", "EURIBOR 6M", 0.012, 0.0015],
];

/** Each expected figure is QuantLib's, from test/fixtures/quantlib/blotter.json. */
export const SWAPS_HELP = helpOn(topic, {
  SWAP_VALUE: {
    spanish: {
      description:
        "El tipo a la par, el PV01 (ante una subida de 1 pb de todos los tipos cupón cero) y el NPV de cada swap, con las curvas y los fixings de una sesión.",
      arguments: {},
    },
    example: { arguments: [SEASONED, SAMPLE], expected: 4408601.39 },
  },
  SWAP_FLOWS: {
    spanish: {
      description:
        "Los flujos que los swaps tienen pendientes, con el tipo, el factor de descuento y el NPV de cada uno. Un importe positivo se cobra.",
      arguments: {},
    },
    // The fixed coupon of 15 March 2027: 50,000,000 x 1.2% x 359 / 360, since the one before moved to Monday the 16th.
    example: { arguments: [SEASONED, SAMPLE], expected: -598333.33, at: [2, 7] },
  },
  DISCOUNT_FACTOR: {
    spanish: {
      description: "El factor de descuento desde una fecha hasta la de la sesión, en una de sus curvas.",
      arguments: {},
    },
    example: { arguments: ["2031-06-17", SAMPLE], expected: 0.87180826 },
  },
  ZERO_RATE: {
    spanish: {
      description:
        "El tipo cupón cero hasta una fecha en una curva de la sesión, con capitalización continua y base ACT/365.",
      arguments: {},
    },
    example: { arguments: ["5Y", SAMPLE, "EURIBOR 6M"], expected: 0.02942213 },
  },
  FORWARD_RATE: {
    spanish: {
      description: "El tipo implícito simple de una curva de la sesión, en la base de su índice.",
      arguments: {
        start: "Una fecha, o un plazo desde contado, como 1Y.",
        curve: "Un índice, como EURIBOR 6M o ESTR.",
        end: "Una fecha, o un plazo desde el inicio. Si se omite, el plazo del índice.",
      },
    },
    example: { arguments: ["1Y", SAMPLE, "EURIBOR 6M"], expected: 0.02716016 },
  },
});
