import type { Text } from "../engine/text";
import type { Command } from "./command";

interface Entry {
  readonly summary: Text;
  /** The words after the command's name. A test runs them in the package's folder. */
  readonly example: string;
  /** Each command's code loads only when it runs, so that a nightly IRS run starts quickly. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: Readonly<Record<string, Entry>> = {
  reconcile: {
    summary: {
      en: "Set BME's figures beside ours, and name the cause of each difference.",
      es: "Compara las cifras de BME con las nuestras y da la causa de cada diferencia.",
    },
    example: "samples/sample.zip",
    load: () => import("./commands/reconcile"),
  },
  irs: {
    summary: { en: "IRS initial margin by account.", es: "Garantía inicial de IRS por cuenta." },
    example: "samples/sample.zip",
    load: () => import("./commands/irs"),
  },
  evidence: {
    summary: {
      en: "One IRS account's margin in Excel's own formulas, for an auditor.",
      es: "La garantía de una cuenta de IRS en fórmulas nativas de Excel, para un auditor.",
    },
    example: "samples/sample.zip --account HOUSE01",
    load: () => import("./commands/evidence"),
  },
  stress: {
    summary: {
      en: "Each IRS account's worst historical or hypothetical scenario.",
      es: "El peor escenario histórico o hipotético de cada cuenta de IRS.",
    },
    example: "samples/sample.zip",
    load: () => import("./commands/stress"),
  },
  "what-if": {
    summary: {
      en: "An IRS account's margin before and after trades are added or removed.",
      es: "La garantía de una cuenta de IRS antes y después de añadir o quitar operaciones.",
    },
    example: "samples/sample.zip --account CLIENT02 --trades samples/analytics/trades.csv --remove T000026",
    load: () => import("./commands/what-if"),
  },
  attribute: {
    summary: { en: "Base IM by trade, curve and tenor.", es: "IM base por operación, curva y plazo." },
    example: "samples/sample.zip",
    load: () => import("./commands/attribute"),
  },
  "day-on-day": {
    summary: {
      en: "Why the IRS margin moved from one day to another.",
      es: "Por qué ha cambiado la garantía de IRS de un día a otro.",
    },
    example: "samples/sample.zip samples/next-sample.zip",
    load: () => import("./commands/day-on-day"),
  },
  hedge: {
    summary: {
      en: "The generic swaps that cut an account's total IM most.",
      es: "Los swaps genéricos que más reducen el IM total de una cuenta.",
    },
    example: "samples/sample.zip --account CLIENT02",
    load: () => import("./commands/hedge"),
  },
  "own-scenarios": {
    summary: {
      en: "IRS margin over your own curve shifts or rate history.",
      es: "Garantía de IRS con sus propios desplazamientos o su histórico de tipos.",
    },
    example: "samples/sample.zip --shifts samples/analytics/shifts.csv",
    load: () => import("./commands/own-scenarios"),
  },
  history: {
    summary: {
      en: "Each day's verdict, IM, VM and back-test breaches, over a month of files.",
      es: "El resultado, el IM, el VM y los excesos en la prueba retrospectiva de cada día de un mes.",
    },
    example: "samples/month.zip",
    load: () => import("./commands/history"),
  },
  forecast: {
    summary: {
      en: "The variation margin and the higher IM that each shock to the curves would bring.",
      es: "El VM y el aumento del IM que supondría cada movimiento de las curvas.",
    },
    example: "samples/sample.zip --shifts samples/analytics/shifts.csv",
    load: () => import("./commands/forecast"),
  },
  appendix: {
    summary: {
      en: "The IRS circulars' worked examples, printed beside computed.",
      es: "Los ejemplos de las circulares de IRS: las cifras publicadas junto a las calculadas.",
    },
    example: "2023",
    load: () => import("./commands/appendix"),
  },
  describe: {
    summary: {
      en: "The IRS files' layouts and conventions, as a text that is safe to send.",
      es: "Los formatos y las convenciones de los ficheros de IRS, en un texto que se puede enviar sin riesgo.",
    },
    example: "samples/sample.zip",
    load: () => import("./commands/describe"),
  },
  read: {
    summary: { en: "Any file that we know, as tables.", es: "Cualquier fichero conocido, como tablas." },
    example: "samples/messages/emir",
    load: () => import("./commands/read"),
  },
  "fi-margin": {
    summary: { en: "Fixed-income margin of an account.", es: "Garantía de renta fija de una cuenta." },
    example: "samples/fixed-income/positions.csv samples/fixed-income/securities.csv --date 2026-06-16 --rate 0.036",
    load: () => import("./commands/fi-margin"),
  },
  "listed-margin": {
    summary: {
      en: "Margin of listed positions from BME's risk arrays, by an inferred method.",
      es: "Garantía de posiciones en derivados cotizados con las matrices de BME, por un método deducido.",
    },
    example: "samples/listed",
    load: () => import("./commands/listed-margin"),
  },
  "repo-check": {
    summary: {
      en: "Check Iberclear legs before sending them.",
      es: "Comprueba las patas de Iberclear antes de enviarlas.",
    },
    example: "samples/repo-registration/legs.csv --date 2026-06-16 --maximum-term 730",
    load: () => import("./commands/repo-check"),
  },
  netting: {
    summary: { en: "Trades to settlement instructions.", es: "De operaciones a instrucciones de liquidación." },
    example: "samples/netting/trades.csv",
    load: () => import("./commands/netting"),
  },
  trades: {
    summary: {
      en: "MT518 trades, netted and margined.",
      es: "Operaciones de los MT518, compensadas y con su garantía.",
    },
    example: "samples/messages/iso15022",
    load: () => import("./commands/trades"),
  },
  mt530: {
    summary: {
      en: "Write hold and release messages to a file.",
      es: "Escribe en un fichero mensajes de retención y liberación.",
    },
    example: "samples/holds/requests.csv --out MT530.txt",
    load: () => import("./commands/mt530"),
  },
  mirror: {
    summary: {
      en: "BME's EMIR Refit files from the member's side.",
      es: "Los ficheros EMIR Refit de BME, vistos desde el miembro.",
    },
    example: "samples/messages/emir",
    load: () => import("./commands/mirror"),
  },
  "report-fields": {
    summary: {
      en: "EMIR and SFTR report fields, each with its source.",
      es: "Campos de las notificaciones EMIR y SFTR, cada uno con su origen.",
    },
    example: "samples/messages/clearing",
    load: () => import("./commands/report-fields"),
  },
};
