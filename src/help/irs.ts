import { helpOn } from "./function-help";

const topic = {
  title: { en: "IRS initial margin", es: "Garantía inicial de IRS" },
  arguments: {
    portfolio: "Un código de cuenta, o filas de factor de riesgo, delta por pb y gamma opcional por pb al cuadrado.",
    scenarios:
      "Una celda de sesión como BME_Session, o un encabezado de factores sobre filas de escenario y desplazamientos en pb.",
    account: "El código de una cuenta de garantías.",
    session: "Una celda de sesión, como BME_Session.",
  },
};

const PORTFOLIO = [
  ["Factor", "Delta", "Gamma"],
  ["ESTR 2Y", -1000, 2],
  ["EURIBOR_6M 10Y", 500, 0],
];
/** P&L: -10,000 + 100 + 2,000 = -7,900; 5,000 + 25 - 1,000 = 4,025; -2,000 + 4 - 3,000 = -4,996; 500. */
const SCENARIOS = [
  ["Scenario", "ESTR 2Y", "EURIBOR_6M 10Y"],
  ["A", 10, 4],
  ["B", -5, -2],
  ["C", 2, -6],
  ["D", 0, 1],
];
const SAMPLE = { session: "sample" } as const;

const portfolioOrPnl = `${topic.arguments.portfolio} Sin escenarios, una columna de PyG.`;
const tailSettings =
  "Filas de nombre y valor, como en IM. Con un rango de escenarios, indique aquí la confianza o el orden.";

type Entry = Parameters<typeof helpOn>[1][string];

const EXPECTED_SHORTFALL: Entry = {
  spanish: {
    description:
      "Máxima pérdida esperada, como importe positivo (C-IRS-05/2023 §1.2). Una cuenta con sus cupones cargados se revalúa por completo; el resto se calcula por delta-gamma.",
    arguments: {
      scenarios:
        "Una celda de sesión, de la que se usan los desplazamientos escalados, o un rango de escenarios en pb, que se usa tal cual.",
      portfolio: portfolioOrPnl,
      confidence: "En tanto por uno, como 0,995. Si se omite, la de la sesión.",
      count: "Promedia este número de peores pérdidas, sea cual sea la confianza.",
    },
  },
  example: { arguments: [PORTFOLIO, SCENARIOS, 0.5], expected: 6448 },
};
const INITIAL_MARGIN: Entry = {
  spanish: {
    description: "La garantía inicial de una cuenta, paso a paso, con el método usado y los avisos (C-IRS-05/2023 §4).",
    arguments: {
      settings:
        "worst, all o none (los escenarios que se revalúan), o filas de nombre y valor: Revalue, Circular, HVaR confidence, ES confidence, HVaR rank, ES count, Interpolation, Account class.",
    },
  },
  example: { arguments: ["CLIENT01", SAMPLE], expected: 3760627.49, at: [14, 1] },
};

function shortName(entry: Entry, of: string): Entry {
  return { ...entry, spanish: { ...entry.spanish, description: `El nombre corto de ${of}.` } };
}

export const IRS_HELP = helpOn(topic, {
  HVAR: {
    spanish: {
      description:
        "VaR histórico, como importe positivo (C-IRS-05/2023 §1.1). Una cuenta con sus cupones cargados se revalúa por completo; el resto se calcula por delta-gamma.",
      arguments: {
        portfolio: portfolioOrPnl,
        confidence: "En tanto por uno, como 0,99. Si se omite, la de la sesión.",
        rank: "Toma la pérdida de este orden, sea cual sea la confianza.",
      },
    },
    example: { arguments: [PORTFOLIO, SCENARIOS, 0.5], expected: 4996 },
  },
  EXPECTED_SHORTFALL,
  ES: shortName(EXPECTED_SHORTFALL, "EXPECTED_SHORTFALL (C-IRS-05/2023 §1.2)"),
  INITIAL_MARGIN,
  IM: shortName(INITIAL_MARGIN, "INITIAL_MARGIN (C-IRS-05/2023 §4)"),
  TOTAL_IM: {
    spanish: {
      description:
        "Garantía inicial total a partir de sus partes: máx(HVaR, ES) x raíz(MPOR / 5) x multiplicador por solvencia + ajuste por tamaño (C-IRS-05/2023 §1.3 y §4).",
      arguments: {
        hvar: "El VaR histórico, como importe positivo.",
        es: "La máxima pérdida esperada, como importe positivo.",
        mpor: "El periodo de riesgo de la cuenta, en días.",
        solvencyMultiplier: "El multiplicador del miembro compensador, como 1,1.",
        psa: "El ajuste por tamaño de la posición.",
      },
    },
    // 1,200 x root(20 / 5) x 1.1 + 60.
    example: { arguments: [1000, 1200, 20, 1.1, 60], expected: 2700 },
  },
  SENSITIVITIES: {
    spanish: {
      description:
        "Delta y gamma de una cuenta por factor de riesgo: las nuestras si sus cupones están cargados y, si no, las de CSENSITIVITY (C-IRS-05/2023 §1.1.2).",
      arguments: {
        currency: "La divisa de las posiciones. Necesaria salvo que la cuenta solo tenga euros.",
      },
    },
    example: { arguments: ["HOUSE01", SAMPLE], expected: -1522.46, at: [1, 1] },
  },
  PNL: {
    spanish: {
      description:
        "Pérdidas y ganancias en cada escenario, por delta-gamma (C-IRS-05/2023 §1.1.3) y, con los cupones cargados, por revaluación completa.",
      arguments: {
        measure: "HVAR (por defecto) para las variaciones sin escalar de una sesión, o ES para las escaladas.",
      },
    },
    example: { arguments: [PORTFOLIO, SCENARIOS], expected: -7900, at: [1, 1] },
  },
  WORST_SCENARIOS: {
    spanish: {
      description:
        "Los peores escenarios, ordenados, señalando los que determinan el HVaR o el ES (C-IRS-05/2023 §1.1.4 y §1.2.6).",
      arguments: { measure: "HVAR (por defecto) o ES.", settings: tailSettings },
    },
    example: { arguments: ["HOUSE01", SAMPLE], expected: -11017143.95, at: [1, 3] },
  },
  PNL_HISTOGRAM: {
    spanish: {
      description:
        "Escenarios contados por tramos de pérdidas y ganancias, con la cola del HVaR en su propia columna, listos para un gráfico de columnas apiladas.",
      arguments: { settings: tailSettings },
    },
    example: { arguments: [PORTFOLIO, SCENARIOS, [["HVaR rank", 1]]], expected: 1, at: [1, 2] },
  },
  STRESS: {
    spanish: {
      description: "Los peores resultados de una cuenta entre todos los escenarios históricos e hipotéticos.",
      arguments: {},
    },
    example: { arguments: ["HOUSE01", SAMPLE], expected: -43473497.56, at: [1, 2] },
  },
  RETURNS: {
    spanish: {
      description:
        "Desplazamientos en pb a partir de un histórico de tipos cupón cero, de la fecha más antigua a la más reciente (C-IRS-05/2023 §1.1.1).",
      arguments: {
        history:
          "Un encabezado de factores y una fila por fecha, en cualquier orden: la fecha y los tipos en tanto por uno.",
        mpor: "Las sesiones que abarca cada retorno. Si se omite, 5, el horizonte del que parte la circular.",
      },
    },
    example: {
      arguments: [
        [
          ["Date", "ESTR 2Y"],
          ["2026-06-15", 0.02],
          ["2026-06-16", 0.0203],
          ["2026-06-17", 0.0199],
        ],
        1,
      ],
      expected: -4,
    },
  },
  SCALED_RETURNS: {
    spanish: {
      description:
        "Retornos escalados a la media entre su volatilidad EWMA y la de hoy (C-IRS-05/2023 §1.2.2 y §1.2.3).",
      arguments: {
        returns: "Un encabezado de factores y una fila por fecha: la fecha y los retornos en pb, como los da RETURNS.",
        decay: "El factor de decaimiento lambda, como 0,97.",
      },
    },
    // Volatility goes from 1 to root(0.5 x 1 + 0.5 x 49) = 5, so the first return becomes 1 x (5 / 1 + 1) / 2.
    example: {
      arguments: [
        [
          ["Date", "ESTR 2Y"],
          ["2026-06-16", 1],
          ["2026-06-17", -7],
        ],
        0.5,
      ],
      expected: 3,
      at: [1, 1],
    },
  },
});
