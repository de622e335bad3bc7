import { DIGITAL_ASSETS_EXAMPLE as EXAMPLE } from "./digital-assets-examples";
import { helpOn } from "./function-help";

const topic = {
  title: { en: "Digital assets", es: "Activos digitales" },
  arguments: { holidays: "Días inhábiles además de los de TARGET." },
};

export const DIGITAL_ASSETS_HELP = helpOn(topic, {
  DA_EXPIRY: {
    spanish: {
      description:
        "Fechas de vencimiento y liquidación de los futuros sobre índices cripto (condiciones de Activos Digitales §2.3).",
      arguments: { months: "Cualquier día del mes del contrato, o un rango de esos días." },
    },
    // Friday 26 June 2026.
    example: { arguments: [EXAMPLE.months], expected: 46_199, at: [1, 2] },
  },
  DA_EXPIRY_PRICE: {
    spanish: {
      description:
        "Precio a vencimiento de un futuro sobre índice cripto: la media del índice entre las 15:00 y las 16:00 UTC (condiciones de Activos Digitales §2.5).",
      arguments: {
        prices: "Una tabla con Hora (fecha y hora, UTC) y Precio.",
        expiryDate: "La fecha de vencimiento del contrato.",
      },
    },
    // (60,000 + 60,059) / 2
    example: { arguments: [EXAMPLE.indexPrices, EXAMPLE.expiryDate], expected: 60_029.5 },
  },
  DA_PNL: {
    spanish: {
      description:
        "Pérdidas y ganancias diarias de futuros sobre índices cripto, en USD (condiciones de Activos Digitales §2.7). Un importe positivo es un abono.",
      arguments: {
        positions:
          "Una tabla con Contrato, Sentido, Cantidad, Precio (vacío si la posición viene del día anterior) y, opcionalmente, Cuenta.",
        prices: "Una tabla con Contrato, Precio anterior, Precio de liquidación y Multiplicador.",
        date: "La fecha de cálculo, para mostrar cuándo se liquida.",
      },
    },
    // 0.1 x (10 x 500 + 4 x 200 - 3 x 500)
    example: { arguments: [EXAMPLE.positions, EXAMPLE.prices, EXAMPLE.date], expected: 430 },
  },
  DA_TEAR_UP: {
    spanish: {
      description:
        "Reparte la posición de un incumplidor entre las contrarias y la liquida en efectivo (condiciones de Activos Digitales §1.14.1).",
      arguments: {
        accounts:
          "Las demás cuentas: una tabla con Cuenta, Comprada, Vendida, Última operación y, opcionalmente, Titular y Tipo de cuenta.",
        defaulterPosition: "Los contratos que hay que cerrar, en negativo si el incumplidor está vendido.",
        tearUpPrice: "El precio que fija BME para el cierre.",
        previousPrice: "El último precio de liquidación diaria anterior.",
        multiplier: "USD por punto de índice de un contrato.",
        date: "La fecha en que se acuerda el cierre, para mostrar cuándo se liquida.",
      },
    },
    // 10 short contracts x 1,000 x 0.1
    example: {
      arguments: [
        EXAMPLE.accounts,
        EXAMPLE.defaulterPosition,
        EXAMPLE.tearUpPrice,
        EXAMPLE.previousPrice,
        EXAMPLE.multiplier,
      ],
      expected: 1000,
    },
  },
  DA_CONTINUITY: {
    spanish: {
      description:
        "Aportaciones a la continuidad del servicio tras un incumplimiento, con su límite y su periodo de dos semanas (condiciones de Activos Digitales §1.14.2).",
      arguments: {
        members:
          "Todos los miembros compensadores no incumplidores: una tabla con Miembro y Garantía colectiva del día anterior al incumplimiento.",
        losses: "Una tabla con Fecha, Pérdida y, opcionalmente, los Recursos aún disponibles para cubrirla.",
        defaultDate: "La fecha en que se declara el incumplimiento.",
      },
    },
    // 600,000 on the first day, then the 400,000 left under the cap.
    example: { arguments: [EXAMPLE.members, EXAMPLE.losses, EXAMPLE.date], expected: 1_000_000 },
  },
  DA_RECOVERY: {
    spanish: {
      description:
        "Lo que un incumplimiento cuesta a cada miembro tras las aportaciones voluntarias, su excedente y los recobros (condiciones de Activos Digitales §1.14.2).",
      arguments: {
        members:
          "Todos los miembros compensadores no incumplidores: una tabla con Miembro, Garantía colectiva y, opcionalmente, su Aportación voluntaria.",
        losses: "Una tabla con Fecha, Pérdida y, opcionalmente, los Recursos aún disponibles para cubrirla.",
        defaultDate: "La fecha en que se declara el incumplimiento.",
        recovered: "Lo que después se recobra del incumplidor. Su reparto es una estimación.",
      },
    },
    // 1,000,000 was paid. Of 400,000 recovered, 150,000 meets the loss still uncovered and 250,000 comes back.
    example: { arguments: [EXAMPLE.members, EXAMPLE.losses, EXAMPLE.date, 400_000], expected: 750_000 },
  },
});
