import {
  MARGIN_EXAMPLE as MARGIN,
  NETTING_EXAMPLE,
  REGISTRATION_EXAMPLE as REGISTRATION,
} from "./fixed-income-examples";
import { helpOn } from "./function-help";

const topic = {
  title: { en: "Fixed income and settlement", es: "Renta fija y liquidación" },
  arguments: {
    rate: "El tipo de actualización del efectivo en tanto por uno, como 0,03, o una curva: filas de plazo y tipo.",
    calculationDate: "La fecha de cálculo.",
  },
};

export const FIXED_INCOME_HELP = helpOn(topic, {
  VM_REPO: {
    spanish: {
      description:
        "Variation margin de una pata de repo o simultánea (C-VRF-02/2024 §III.1). Un importe positivo es una ganancia.",
      arguments: {
        side: "COMPRA o VENTA, de los valores.",
        nominal: "El nominal, sin signo.",
        price: "El precio de referencia con cupón corrido, en porcentaje del nominal, como 101,25.",
        cash: "El efectivo de la fecha de liquidación, sin signo.",
        settlementDate: "La fecha teórica de liquidación de la pata.",
        kind: "REPO (por defecto), SIMULTANEA o COMPRAVENTA.",
        coupons:
          "Filas de fecha de pago, porcentaje del nominal y, opcionalmente, el tipo que descuenta ese cupón. Un repo los abona al vendedor, como en la fórmula.",
      },
    },
    // 10,200,000 - 10,180,450 / (1 + 0.036 x 30 / 360)
    example: { arguments: ["BUY", 10_000_000, 102, 10_180_450, 0.036, "2026-06-16", "2026-07-17"], expected: 50_000 },
  },
  FI_MARGIN: {
    spanish: {
      description:
        "La garantía por posición de una cuenta de renta fija (C-VRF-02/2024), con el cálculo de cada ISIN, bloque y escenario.",
      arguments: {
        positions:
          "Una tabla con ISIN, Sentido, Nominal, Efectivo, Fecha de liquidación y, opcionalmente, Estado (PENDIENTE, FALLIDA, RETENIDA) y Tipo.",
        securities:
          "Una tabla con ISIN, Precio (con cupón corrido, en porcentaje), Parámetro de garantía (en tanto por uno) y, opcionalmente, Tramo, Vencimiento, Precio ex-cupón y Cupón anual.",
        accountType: "NETO (por defecto) o BRUTO.",
        offsets:
          "Una tabla con Prioridad, Tramo A, Tramo B (tramos o ISIN), Deltas A, Deltas B y Crédito (en tanto por uno).",
        tranches:
          "Para grandes posiciones, una tabla con Tramo, Volumen medio diario, Incremento (en tanto por uno) y, opcionalmente, Múltiplo.",
        coupons: "Una tabla con ISIN, Fecha, Cupón (porcentaje del nominal) y, opcionalmente, Tipo.",
        cashItems: "Una tabla con Importe: efectivo pendiente sin valores, negativo si paga el miembro.",
        dayCount: "FORMULA (por defecto) cuenta los días desde mañana; TEXTO, desde el día hábil siguiente.",
        repoCoupon: "FORMULA (por defecto) abona el cupón de un repo al vendedor de los valores; TEXTO se lo carga.",
        parameters:
          "Da a cada bono su tramo y su parámetro por vida residual: una tabla con Tramo, Desde años, Hasta años, Parámetro de garantía y, opcionalmente, País.",
        corporateActions:
          "Eventos con efectivo aún por liquidar en posiciones fallidas o retenidas: una tabla con ISIN, Fecha, y Cupón o Amortización (en porcentaje del nominal).",
      },
    },
    // Trades 180,747.10 + failed 25,400 + held 12,700 + cash 18,000.
    example: {
      arguments: [
        MARGIN.positions,
        MARGIN.securities,
        MARGIN.calculationDate,
        MARGIN.rate,
        "NET",
        MARGIN.offsets,
        MARGIN.tranches,
        MARGIN.coupons,
        MARGIN.cashItems,
      ],
      expected: 236_847.1,
    },
  },
  REPO_CHECK: {
    spanish: {
      description: "Comprueba las patas de repos de Iberclear antes de enviarlas a registro (C-VRF-06/2023).",
      arguments: {
        legs: "Una tabla con Referencia, Participante, Contrapartida, Código, Sentido, ISIN, Nominal, Efectivo, Fecha de negociación, Fecha de liquidación y, opcionalmente, Cuenta y Riesgo.",
        registrationDate: "La fecha en que se envían.",
        maximumTermDays: "El plazo máximo que admite BME, en días naturales.",
        limits:
          "Una tabla con Participante y cualquiera de Límite de riesgo, Límite de posición, Miembro compensador y Suspendido.",
        masterData: "Los códigos que conoce BME, bajo Participante, Cuenta o ISIN.",
        openTrades:
          "Repos ya registrados, que las nuevas operaciones pueden reducir: una tabla con Participante, ISIN, Sentido (a la ida), Nominal y, opcionalmente, Tramo.",
        hours: "El horario de registro: una fila bajo Apertura, Cierre y, opcionalmente, Cierre mismo día.",
      },
    },
    // R3 would take ALFA's risk to 550,000 of 500,000, and opens after today.
    example: {
      arguments: [
        REGISTRATION.legs,
        REGISTRATION.registrationDate,
        REGISTRATION.maximumTermDays,
        REGISTRATION.limits,
        REGISTRATION.masterData,
      ],
      expected: "pending",
      at: [5, 6],
    },
  },
  NETTING: {
    spanish: {
      description:
        "Convierte operaciones en instrucciones de liquidación, por compensación o agregación (C-RV-03/2025).",
      arguments: {
        trades:
          "Una tabla con ISIN, Sentido, Cantidad, Precio o Efectivo, Fecha de negociación, Fecha de liquidación y, opcionalmente, Operación, Cuenta, Tipo de cuenta, Estado (RETENIDA, FALLIDA, RECOMPRA) y Cantidad retenida.",
        accountType: "NETO (por defecto) o BRUTO, para las cuentas cuyas filas no lo indiquen.",
        releases:
          "Retenciones liberadas: una tabla con Operación y, opcionalmente, Cantidad y Fecha. Sin fecha, es posterior a la compensación.",
        view: "INSTRUCCIONES (por defecto) u OPERACIONES, para ver qué parte de cada operación cubre cada instrucción.",
      },
    },
    // HOUSE's cash: -10,000 + 6,120 + 400 x 10.10.
    example: { arguments: [NETTING_EXAMPLE.trades, "NET", NETTING_EXAMPLE.releases], expected: 160, at: [3, 6] },
  },
});
