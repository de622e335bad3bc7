import { checkRegistration } from "../../engine/fixed-income/registration/register";
import { english } from "../../engine/text";
import { HOURS, LEGS, LIMITS, MASTER_DATA, OPEN_TRADES } from "../../formats/own/registration";
import { COUNT } from "../../formats/values/rules";
import { operationType, registrationReport } from "../../report/fixed-income/registration";
import { withReaderWarnings } from "../../report/settlement/notes";
import { readRegistration } from "../../session/fixed-income/registration";
import type { Command } from "../command";
import { READ_FLAGS } from "../load-paths";
import { dateFlag, flaggedTable, missingFlag, namedOperands, tableAt } from "../user-tables";

export const command: Command = {
  operands: "LEGS",
  flags: {
    date: {
      value: "YYYY-MM-DD",
      help: { en: "The registration date. Needed.", es: "La fecha de registro. Obligatoria." },
    },
    "maximum-term": {
      value: "DAYS",
      help: {
        en: "The longest term that BME accepts, in calendar days. Needed.",
        es: "El plazo máximo que acepta BME, en días naturales. Obligatorio.",
      },
    },
    limits: {
      value: "FILE",
      help: {
        en: "Participant and any of Risk limit, Position limit, Clearing member and Suspended.",
        es: "Participante y cualquiera de Límite de riesgo, Límite de posición, Miembro compensador y Suspendido.",
      },
    },
    "master-data": {
      value: "FILE",
      help: {
        en: "The codes that BME knows, listed under Participant, Account or ISIN.",
        es: "Los códigos dados de alta en BME, bajo Participante, Cuenta o ISIN.",
      },
    },
    "open-trades": {
      value: "FILE",
      help: {
        en: "Repos already registered: Participant, ISIN, Side at the opening, Nominal and, optionally, Tranche.",
        es: "Repos ya registrados: Participante, ISIN, Sentido (a la ida), Nominal y, opcionalmente, Tramo.",
      },
    },
    hours: {
      value: "FILE",
      help: {
        en: "One row under Opens, Closes and, optionally, Same-day close.",
        es: "Una fila bajo Apertura, Cierre y, opcionalmente, Cierre mismo día.",
      },
    },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const [legs] = namedOperands(invocation, { en: "one file of legs", es: "un fichero de patas" });
    const [date, maximumTermDays] = [
      dateFlag(invocation),
      invocation.number("maximum-term", COUNT) ?? missingFlag("maximum-term"),
    ];
    const tables = {
      legs: await tableAt(legs, LEGS, invocation),
      limits: await flaggedTable("limits", LIMITS, invocation),
      masterData: await flaggedTable("master-data", MASTER_DATA, invocation),
      openTrades: await flaggedTable("open-trades", OPEN_TRADES, invocation),
      hours: await flaggedTable("hours", HOURS, invocation),
    };
    const request = readRegistration(tables, date, maximumTermDays);
    const checked = checkRegistration(request);
    const report = withReaderWarnings(registrationReport(request, checked), Object.values(tables));
    return {
      json: () => ({
        legs: checked.map((verdict) => ({
          line: verdict.leg.place?.line,
          reference: verdict.leg.reference,
          participant: verdict.leg.participant,
          leg: operationType(verdict),
          status: verdict.status,
          rule: verdict.rule,
          reason: english(verdict.reason),
        })),
        notes: report.notes.map(english),
      }),
      reports: () => [report],
      differencesFound: checked.some(({ status }) => status !== "accepted"),
    };
  },
};
