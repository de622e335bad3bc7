// The habits that BME's IRS files could follow, in the order in which they are settled. The first value is our default.
import type { Convention } from "../../../engine/convention";
import type { Text } from "../../../engine/text";

type Words = readonly [en: string, es: string];

function convention<Value extends string>(name: string, point: Words, values: Record<Value, Words>): Convention<Value> {
  const text = ([en, es]: Words): Text => ({ en, es });
  const meanings = Object.entries<Words>(values).map(([value, words]) => [value, text(words)]);
  return { name, point: text(point), values: Object.fromEntries(meanings) as Record<Value, Text> };
}

const SIDES = {
  member: ["Positive when the member receives", "Positivo si cobra el miembro"],
  ccp: ["Positive when the CCP receives", "Positivo si cobra la ECC"],
} as const;
const COUPON_SIDES = { ...SIDES, unsigned: ["Leg_Side says who pays", "Leg_Side indica quién paga"] } as const;
const TAIL_SIZES = {
  rounded: ["k = N x (1 - confidence), rounded", "k = N x (1 - confianza), redondeado"],
  next: ["One scenario further, k + 1", "Un escenario más, k + 1"],
  previous: ["One scenario fewer, k - 1", "Un escenario menos, k - 1"],
} as const;

export const IRS_CONVENTIONS = {
  amountSign: convention(
    "coupon-amount-sign",
    ["Sign of coupon amounts", "Signo de los importes de los cupones"],
    COUPON_SIDES,
  ),
  couponNpvSign: convention("coupon-npv-sign", ["Sign of coupon NPVs", "Signo del NPV de los cupones"], COUPON_SIDES),
  npvSign: convention("npv-sign", ["Sign of NPVs and daily cash", "Signo del NPV y del efectivo diario"], SIDES),
  feeSign: convention("fee-sign", ["Sign of considerations", "Signo de los pagos adicionales"], SIDES),
  marginSign: convention("margin-sign", ["Sign of margins", "Signo de las garantías"], {
    positive: ["Positive", "Positivo"],
    negative: ["Negative", "Negativo"],
  }),
  lossSign: convention("loss-sign", ["Sign of a loss in CWORSTSCENARIOS", "Signo de una pérdida en CWORSTSCENARIOS"], {
    negative: ["Negative", "Negativo"],
    positive: ["Positive", "Positivo"],
  }),
  compounding: convention("compounding", ["Compounding of zero rates", "Capitalización de los tipos cupón cero"], {
    continuous: ["Continuous", "Continua"],
    annual: ["Yearly", "Anual"],
    "semi-annual": ["Half-yearly", "Semestral"],
    simple: ["Simple interest", "Interés simple"],
  }),
  dayCount: convention("day-count", ["Day count of zero rates", "Base de los tipos cupón cero"], {
    act365: ["ACT/365", "ACT/365"],
    act360: ["ACT/360", "ACT/360"],
  }),
  origin: convention("origin", ["Start of zero rates", "Inicio de los tipos cupón cero"], {
    session: ["The day of the files", "El día de los ficheros"],
    "effective-date": ["The knot's effective date", "La fecha de inicio del nodo"],
  }),
  discounting: convention("discount-curve", ["Discount curve", "Curva de descuento"], {
    overnight: ["The currency's overnight curve", "La curva a un día de la divisa"],
    separate: ["A curve of its own", "Una curva propia"],
  }),
  interpolation: convention("interpolation", ["Curve interpolation", "Interpolación de curvas"], {
    "linear-zero": ["Linear in zero rates", "Lineal en tipos cupón cero"],
    "log-linear-discount": ["Log-linear in discount factors", "Log-lineal en factores de descuento"],
    "natural-cubic": ["Natural cubic spline on zero rates", "Spline cúbico natural en tipos cupón cero"],
  }),
  forward: convention("forward", ["Period of a forward rate", "Periodo de un tipo implícito"], {
    "accrual-period": ["The coupon's period", "El periodo del cupón"],
    "index-tenor": ["The index's tenor", "El plazo del índice"],
  }),
  fixingDate: convention("fixing-date", ["Date of an overnight fixing", "Fecha de un fixing a un día"], {
    effective: ["The day that it applies to", "El día al que se aplica"],
    published: ["The next business day, when it is published", "El día hábil siguiente, en que se publica"],
  }),
  multiplier: convention("fixing-multiplier", ["Fixing_multiplier", "Fixing_multiplier"], {
    growth: ["Growth accrued so far", "La capitalización acumulada"],
    gearing: ["A gearing of 1, so CFIXING gives the growth", "Un factor de 1, y CFIXING da la capitalización"],
  }),
  zeroCoupon: convention("zero-coupon", ["A zero-coupon fixed row with no method", "Fila fija cupón cero sin método"], {
    simple: ["Simple interest", "Interés simple"],
    compounded: ["Compounds yearly", "Capitaliza cada año"],
  }),
  todaysFlows: convention("todays-flows", ["Flows paid on the day", "Flujos pagados en el día"], {
    excluded: ["Left out of the NPV", "Fuera del NPV"],
    included: ["In the NPV", "Dentro del NPV"],
  }),
  hvarRank: convention("hvar-tail", ["Rank of the HVaR", "Orden del HVaR"], {
    ...TAIL_SIZES,
    percentile: ["An interpolated percentile", "Un percentil interpolado"],
  }),
  esCount: convention("es-tail", ["Scenarios in the ES", "Escenarios del ES"], TAIL_SIZES),
  sensitivityLevels: convention("sensitivity-levels", ["Levels of CSENSITIVITY", "Niveles de CSENSITIVITY"], {
    one: ["Each risk is given once", "Cada riesgo figura una vez"],
    two: ["For the portfolio, and again by currency", "Para la cartera, y de nuevo por divisa"],
  }),
  sensitivityGrid: convention("sensitivity-grid", ["Tenors of CSENSITIVITY", "Plazos de CSENSITIVITY"], {
    scenarios: ["The knots that the scenarios shift", "Los nodos que desplazan los escenarios"],
    summed: ["Summed onto the file's own tenors", "Sumadas en los plazos del propio fichero"],
    own: ["By shifts of the file's own tenors", "Desplazando los plazos del propio fichero"],
  }),
  gamma: convention("gamma", ["Gamma", "Gamma"], {
    diagonal: ["Under a move of the knot alone", "Al moverse solo el nodo"],
    parallel: ["Under a parallel move of all curves", "Al moverse en paralelo todas las curvas"],
  }),
  tailHorizon: convention("tail-horizon", ["BME's HVaR and ES", "El HVaR y el ES de BME"], {
    "five-days": ["Before the MPOR root", "Antes de la raíz del MPOR"],
    mpor: ["Include the MPOR root", "Incluyen la raíz del MPOR"],
  }),
} as const;

type Listed = typeof IRS_CONVENTIONS;

/** A value for each of these conventions. */
export type IrsValues<Key extends keyof Listed = keyof Listed> = {
  readonly [Each in Key]: keyof Listed[Each]["values"] & string;
};
