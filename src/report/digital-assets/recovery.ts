import { type Day, isoDay } from "../../engine/calendar/day";
import { sum } from "../../engine/collections";
import { sumDecimals } from "../../engine/decimal";
import {
  CALENDAR,
  DAILY_LOSS,
  RECOVERIES,
  SURPLUS,
  TEAR_UP_CASH,
  TEAR_UP_SHARES,
} from "../../engine/readings/digital-assets";
import type { ContinuityDay, DayOutcome } from "../../engine/recovery/continuity";
import type { TearUp } from "../../engine/recovery/tear-up";
import type { DefaultOutcome } from "../../engine/recovery/voluntary";
import { applicable, en, es, type Text } from "../../engine/text";
import type { Report, ReportColumn, ReportValue } from "../report";
import { readingNote } from "../settlement/notes";
import { ACCOUNT, NOTE, settlesOn } from "./contract";

function tearUpWarnings({ unallocatedContracts: left, decidedByCode }: TearUp): Text[] {
  const short = {
    en: `The opposite positions are too small: ${left} left open.`,
    es: `Las posiciones contrarias no bastan: quedan ${left} sin cerrar.`,
  };
  const tied = {
    en: "Two last trades have the same time, so an odd contract went by code.",
    es: "Dos últimas operaciones coinciden en hora, y un contrato del resto se asignó por código.",
  };
  return [...(left > 0 ? [short] : []), ...(decidedByCode ? [tied] : [])];
}

export function tearUpReport(tearUp: TearUp, settlementDate?: Day): Report {
  const title = { en: "Tear-up (§1.14.1)", es: "Cierre forzoso (§1.14.1)" };
  const columns: ReportColumn[] = [
    { label: { en: "Holder", es: "Titular" }, format: "text" },
    ACCOUNT,
    { label: { en: "Opposite position", es: "Posición contraria" }, format: "integer" },
    { label: { en: "Holder's share", es: "Parte del titular" }, format: "integer" },
    { label: { en: "Torn up", es: "Cerrados" }, format: "integer" },
    NOTE,
    { label: { en: "Cash", es: "Efectivo" }, format: "amount" },
  ];
  const { accounts } = tearUp;
  const rows = accounts.map(({ account, oppositeContracts, holderContracts, contracts, cash }): ReportValue[] => {
    const note = account.accountType === "GROSS" ? { en: "Gross account", es: "Cuenta en bruto" } : null;
    return [account.holder, account.account, oppositeContracts, holderContracts, contracts, note, cash.toNumber() + 0];
  });
  const total = [
    "Total",
    null,
    null,
    null,
    sum(accounts.map(({ contracts }) => contracts)),
    { en: "The defaulter settles the opposite.", es: "El incumplidor liquida el importe de signo contrario." },
    sumDecimals(accounts.map(({ cash }) => cash)).toNumber(),
  ];
  return {
    title,
    tables: [{ title, columns, rows: [...rows, total], lastRowIsTotal: true }],
    notes: [
      ...[TEAR_UP_SHARES, TEAR_UP_CASH].map(readingNote),
      ...(settlementDate === undefined ? [] : settlesOn(settlementDate)),
    ],
    warnings: tearUpWarnings(tearUp),
  };
}

const OUTCOMES: Readonly<Record<DayOutcome, Text | null>> = {
  called: null,
  capped: { en: "Cap reached", es: "Límite alcanzado" },
  "no-loss": { en: "No uncovered loss", es: "Sin pérdida no cubierta" },
  "outside-period": { en: "Outside the two-week period", es: "Fuera del periodo de dos semanas" },
  "closing-day": { en: "Not a business day", es: "Día inhábil" },
};

function dayRows({ date, outcome, uncoveredLoss, contributions }: ContinuityDay): ReportValue[][] {
  const [day, loss, note] = [isoDay(date), uncoveredLoss.toNumber(), OUTCOMES[outcome]];
  if (contributions.length === 0) return [[day, null, loss, null, null, note, 0]];
  return contributions.map(({ member, fund, paidSoFar, contribution }) => [
    day,
    member,
    loss,
    fund.toNumber(),
    paidSoFar.toNumber(),
    note,
    contribution.toNumber(),
  ]);
}

export function continuityReport(days: readonly ContinuityDay[]): Report {
  const title = { en: "Continuity of service (§1.14.2)", es: "Continuidad del servicio (§1.14.2)" };
  const columns: ReportColumn[] = [
    { label: { en: "Date", es: "Fecha" }, format: "text" },
    { label: { en: "Member", es: "Miembro" }, format: "text" },
    { label: { en: "Uncovered loss", es: "Pérdida no cubierta" }, format: "amount" },
    { label: { en: "Cap", es: "Límite" }, format: "amount" },
    { label: { en: "Paid so far", es: "Acumulado" }, format: "amount" },
    NOTE,
    { label: { en: "Contribution", es: "Aportación" }, format: "amount" },
  ];
  const [loss, called] = [
    sumDecimals(days.map((day) => day.uncoveredLoss)),
    sumDecimals(days.map((day) => day.called)),
  ];
  const left = loss.minus(called);
  const total = ["Total", null, loss.toNumber(), null, null, null, called.toNumber()];
  const shortfall = {
    en: en`${left.toNumber()} is not covered: BME may ask for voluntary contributions.`,
    es: es`Quedan ${left.toNumber()} sin cubrir: BME puede pedir aportaciones voluntarias.`,
  };
  return {
    title,
    tables: [{ title, columns, rows: [...days.flatMap(dayRows), total], lastRowIsTotal: true }],
    notes: [DAILY_LOSS, CALENDAR].map(readingNote),
    warnings: left.gt(0) ? [shortfall] : [],
  };
}

export function defaultOutcomeReport(outcome: DefaultOutcome): Report {
  const { members } = outcome;
  const title = {
    en: "Voluntary contributions and recoveries (§1.14.2)",
    es: "Aportaciones voluntarias y recobros (§1.14.2)",
  };
  const columns: ReportColumn[] = [
    { label: { en: "Member", es: "Miembro" }, format: "text" },
    { label: { en: "Continuity", es: "Continuidad" }, format: "amount" },
    { label: { en: "Voluntary", es: "Voluntaria" }, format: "amount" },
    { label: { en: "To the new fund", es: "Al nuevo fondo" }, format: "amount" },
    { label: { en: "Recovered", es: "Recobrado" }, format: "amount" },
    NOTE,
    { label: { en: "Cost", es: "Coste" }, format: "amount" },
  ];
  const row = (name: string, of: typeof members): ReportValue[] => {
    const added = (part: Exclude<keyof (typeof members)[number], "member">): number =>
      sumDecimals(of.map((member) => member[part])).toNumber();
    return [name, added("continuity"), added("voluntary"), added("toNewFund"), added("recovered"), null, added("cost")];
  };
  const rows = [...members.map((member) => row(member.member, [member])), row("Total", members)];
  const [balance, neverCalled, uncovered, earlier] = [
    outcome.netDebitBalance,
    outcome.neverCalled,
    outcome.stillUncovered,
    outcome.forEarlierResources,
  ].map((amount) => amount.toNumber());
  return {
    title,
    tables: [{ title, columns, rows, lastRowIsTotal: true }],
    notes: applicable(
      {
        en: en`The net debit balance after the continuity contributions is ${balance}.`,
        es: es`El saldo deudor neto tras las aportaciones de continuidad es ${balance}.`,
      },
      earlier > 0 && {
        en: en`${earlier} of what was recovered is left for the earlier lines of defence.`,
        es: es`De lo recobrado quedan ${earlier} para las líneas de defensa anteriores.`,
      },
      ...[DAILY_LOSS, SURPLUS].map(readingNote),
    ),
    warnings: applicable(
      neverCalled > 0 && {
        en: en`${neverCalled} of the losses is dated outside the two weeks or on a closing day, so no continuity contribution meets it.`,
        es: es`${neverCalled} de las pérdidas tiene fecha fuera de las dos semanas o en día inhábil, y no lo cubre ninguna aportación de continuidad.`,
      },
      uncovered > 0 && {
        en: en`${uncovered} is still not covered: BME may close the segment.`,
        es: es`Quedan ${uncovered} sin cubrir: BME puede cerrar el segmento.`,
      },
      members.some(({ recovered }) => recovered.gt(0)) && readingNote(RECOVERIES),
    ),
  };
}
