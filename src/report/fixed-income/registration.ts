import { TARGET } from "../../engine/calendar/target";
import { codeOpposesSide, conventionOf } from "../../engine/fixed-income/registration/codes";
import type { CheckedLeg } from "../../engine/fixed-income/registration/register";
import type { RegistrationLeg, RegistrationRequest, Rule } from "../../engine/fixed-income/registration/request";
import { registrationReadings } from "../../engine/readings/registration";
import { applicable, joinTexts, sentences, type Text, trailing } from "../../engine/text";
import type { Report, ReportValue } from "../report";
import { readingNote, warningAbout } from "../settlement/notes";

const RULES: Readonly<Record<Rule, Text>> = {
  "master-data": { en: "Master data", es: "Datos maestros" },
  access: { en: "Access", es: "Acceso" },
  "complementary-leg": { en: "Complementary leg", es: "Pata complementaria" },
  "minimum-term": { en: "Minimum term", es: "Plazo mínimo" },
  "maximum-term": { en: "Maximum term", es: "Plazo máximo" },
  "transaction-type": { en: "Transaction type", es: "Tipo de transacción" },
  matching: { en: "Matching", es: "Casación" },
  hours: { en: "Hours", es: "Horario" },
  "position-limit": { en: "Position limit", es: "Límite de posición" },
  "risk-limit": { en: "Risk limit", es: "Límite de riesgo" },
  "all-checks": { en: "All checks", es: "Todas" },
};

const STATUSES: Readonly<Record<CheckedLeg["status"], Text>> = {
  accepted: { en: "accepted", es: "aceptada" },
  pending: { en: "pending", es: "pendiente" },
  rejected: { en: "rejected", es: "rechazada" },
};

const CONVENTIONS = { current: { en: "current", es: "actual" }, former: { en: "former", es: "anterior" } };

/** C-VRF-06/2023 §2: BME registers the opening leg as operation type 1 and the closing leg as type 2. */
export function operationType({ leg, pair }: CheckedLeg): 1 | 2 | null {
  return pair ? (leg === pair.opening ? 1 : 2) : null;
}

/** What the circular does not test, though it is most likely a slip. */
const ODDITIES: readonly { words: Text; holds(leg: RegistrationLeg, request: RegistrationRequest): boolean }[] = [
  {
    words: { en: "Settles on a closing day of TARGET", es: "Liquida en un día inhábil de TARGET" },
    holds: (leg) => !TARGET.isBusinessDay(leg.settlementDate),
  },
  {
    words: {
      en: "Trade date in the future, after the registration date",
      es: "Fecha de negociación futura, posterior a la de registro",
    },
    holds: (leg, request) => leg.tradeDate > request.registrationDate,
  },
  {
    words: {
      en: "Trade with itself: the same participant on both sides",
      es: "Operación consigo mismo: el mismo participante en ambos lados",
    },
    holds: (leg) => leg.participant === leg.counterparty,
  },
  {
    words: { en: "No time, so hours not checked", es: "Sin hora, no se comprueba el horario" },
    holds: (leg, request) => request.hours !== undefined && leg.time === undefined,
  },
];

const NO_HOURS: Text = { en: "Hours not given, so not checked (§3).", es: "Horario no indicado ni comprobado (§3)." };

function legRow(checked: CheckedLeg, request: RegistrationRequest): ReportValue[] {
  const { leg, pair, status, rule, reason } = checked;
  const convention = pair && rule !== "transaction-type" ? CONVENTIONS[conventionOf(pair)] : null;
  const row = leg.place?.row ?? leg.place?.line ?? null;
  return [
    leg.reference,
    leg.participant,
    row,
    operationType(checked),
    leg.code,
    convention,
    STATUSES[status],
    RULES[rule],
    sentences(reason, ...ODDITIES.map(({ words, holds }) => holds(leg, request) && joinTexts([words, "."], ""))),
  ];
}

/** An acceptance is only as good as the checks that could be made. */
function warnings(request: RegistrationRequest, checked: readonly CheckedLeg[]): Text[] {
  const passed = checked.filter(({ status }) => status !== "rejected");
  const distinct = (
    holds: (leg: CheckedLeg) => unknown,
    name: "reference" | "participant" | "counterparty",
  ): string[] => [...new Set(passed.filter(holds).map(({ leg }) => leg[name]))].sort();
  const lacking = (limit: "riskLimit" | "positionLimit"): string[] => {
    const parties = new Set([...distinct(() => true, "participant"), ...distinct(() => true, "counterparty")]);
    return [...parties].filter((party) => !request.limits?.get(party)?.[limit]);
  };
  const { participants, accounts, isins } = request.masterData ?? {};
  const lists = Object.entries({ Participant: participants, Account: accounts, ISIN: isins });
  return [
    ...warningAbout(lacking("riskLimit"), {
      en: "Risk limit not given, so not checked",
      es: "Límite de riesgo no indicado ni comprobado",
    }),
    ...warningAbout(lacking("positionLimit"), {
      en: "Position limit not given, so not checked",
      es: "Límite de posición no indicado ni comprobado",
    }),
    ...warningAbout(
      lists.filter(([, codes]) => !codes?.size).map(([name]) => name),
      { en: "Not checked against master data", es: "Sin comprobar con los datos maestros" },
    ),
    ...warningAbout(
      distinct(({ pair }) => pair && codeOpposesSide(pair), "reference"),
      {
        en: "The circular gives REPU to the party that receives at the opening; these do the reverse",
        es: "La circular asigna REPU a quien recibe a la ida; estas hacen lo contrario",
      },
    ),
    ...warningAbout(
      distinct(({ pair }) => pair && pair.opening.settlementDate < request.registrationDate, "reference"),
      { en: "Due to open before the registration date", es: "Con ida anterior a la fecha de registro" },
    ),
    ...applicable(
      ...ODDITIES.flatMap(({ words, holds }) =>
        warningAbout(
          distinct(({ leg }) => holds(leg, request), "reference"),
          words,
        ),
      ),
      !TARGET.isBusinessDay(request.registrationDate) && {
        en: "The registration date is a closing day of TARGET.",
        es: "La fecha de registro es un día inhábil de TARGET.",
      },
    ).map(trailing),
  ];
}

export function registrationReport(request: RegistrationRequest, checked: readonly CheckedLeg[]): Report {
  return {
    title: { en: "Repo registration", es: "Registro de repos" },
    tables: [
      {
        title: { en: "Legs (C-VRF-06/2023)", es: "Patas (C-VRF-06/2023)" },
        columns: [
          { label: { en: "Reference", es: "Referencia" }, format: "text" },
          { label: { en: "Participant", es: "Participante" }, format: "text" },
          { label: { en: "Row", es: "Fila" }, format: "integer" },
          { label: { en: "Leg", es: "Pata" }, format: "integer" },
          { label: { en: "Code", es: "Código" }, format: "text" },
          { label: { en: "Convention", es: "Criterio" }, format: "text" },
          { label: { en: "Status", es: "Estado" }, format: "status" },
          { label: { en: "Rule", es: "Regla" }, format: "text" },
          { label: { en: "Reason", es: "Motivo" }, format: "text" },
        ],
        rows: checked.map((leg) => legRow(leg, request)),
      },
    ],
    notes: applicable(...registrationReadings(checked).map(readingNote), !request.hours && NO_HOURS),
    warnings: warnings(request, checked),
  };
}
