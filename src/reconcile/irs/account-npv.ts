import { sum } from "../../engine/collections";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { splitRiskFactor } from "../../engine/irs/risk-factor";
import { en, es, joinTexts, sentences, type Text } from "../../engine/text";
import { irsAccounts } from "../../session/irs/accounts";
import { agrees } from "../compare";
import { differs, listDifferences } from "../pairs";
import { type Account, gapOf, needsTrades } from "./account";
import { figureIn, isCurrencyRow, reportedRows } from "./reported";
import { sensitivityPairs } from "./sensitivities";
import { stepOf } from "./step";
import { checkTotal } from "./total-check";
import { reportedTradeNpv } from "./trades";
import { type ValuedBook, valuedBook, type ValuedTrade } from "./valued-book";

/** Six standard deviations of the sum of amounts rounded to the cent, for each root of their number. */
const ROUNDING_SLACK = 0.0175;

/** The trade, in this account or another, that is worth exactly what BME's NPV has in excess of ours. */
function misplacedTrade(account: Account, book: ValuedBook, excess: number, reported: number): Text | undefined {
  const worth = (trades: readonly ValuedTrade[], npv: number): string | undefined => {
    const found = trades.filter((valued) => agrees(reported + valued.npv - npv, reported, account.tolerances.ownSum));
    return found.length === 1 ? found[0].trade.id : undefined;
  };
  const leftOut = worth(book.trades, -excess);
  if (leftOut !== undefined) {
    return {
      en: en`Trade ${leftOut}, worth ${-excess}, is in the account's coupons but missing from BME's NPV.`,
      es: es`La operación ${leftOut}, que vale ${-excess}, está en los cupones de la cuenta pero falta en el NPV de BME.`,
    };
  }
  for (const other of irsAccounts(account.day).filter((code) => code !== account.account)) {
    const id = worth(valuedBook(account, other)?.trades ?? [], excess);
    if (id === undefined) continue;
    return {
      en: en`Trade ${id}, worth ${excess}, is missing here: BME counts it in this account, and its coupons are in ${other}.`,
      es: es`Falta aquí la operación ${id}, que vale ${excess}: BME la cuenta en esta cuenta y sus cupones están en ${other}.`,
    };
  }
  return undefined;
}

/** What BME's sensitivities have in excess of ours sketches a trade that our files lack. */
function missingTrade(account: Account, excess: number): Text {
  const pairs = sensitivityPairs(account, "deltaPerBp");
  const differing = pairs.filter((pair) => differs(pair, account.tolerances.perBp));
  if (pairs.length > 0 && differing.length === 0) {
    return {
      en: "The sensitivities agree, so the gap carries no rate risk: a fee (CCONSIDERATIONS) or BME's figure itself.",
      es: "Las sensibilidades coinciden, por lo que la diferencia no tiene riesgo de tipos: un pago adicional (CCONSIDERATIONS) o la propia cifra de BME.",
    };
  }
  const opening = {
    en: en`A trade, or coupons of one, worth ${excess} seems to be missing from CCOUPONS.`,
    es: es`Parece faltar en CCOUPONS una operación, o cupones de una, por valor de ${excess}.`,
  };
  if (differing.length === 0) return opening;
  const indexes = [...new Set(differing.map(({ factor }) => splitRiskFactor(factor).index))].join(", ");
  const gaps = differing.map(({ ours, reported }) => reported - ours);
  const sizes = gaps.map(Math.abs);
  const { tenor } = splitRiskFactor(differing[sizes.indexOf(Math.max(...sizes))].factor);
  return sentences(opening, {
    en: en`By BME's sensitivities it has a PV01 of ${sum(gaps)} on ${indexes}, most of it near ${tenor}.`,
    es: es`Según las sensibilidades de BME tiene un PV01 de ${sum(gaps)} en ${indexes}, sobre todo cerca de ${tenor}.`,
  });
}

function checkCurrencyNpv(account: Account): void {
  const { day, margin, sheet } = account;
  if (!margin?.fromTrades) return;
  const rows = reportedRows(day, "CTOTALINITIALMARGIN", account.account).filter(isCurrencyRow);
  const pairs = rows.map((row) => ({
    ...figureIn(row, "NPV"),
    ours: sum(margin.exposures.filter((held) => held.currency === row.text("Currency")).map((held) => held.npv ?? NaN)),
    name: () => row.text("Currency"),
  }));
  const measure = { en: "NPV by currency", es: "NPV por divisa" };
  sheet.checkAll(stepOf(account, "book", measure), pairs, {
    cause: (differing) => joinTexts([listDifferences(differing), "."], ""),
  });
}

export function checkAccountNpv(account: Account, book: ValuedBook | undefined): void {
  const { margin, totals } = account;
  const figure = totals && figureIn(totals, "NPV");
  const npv = margin?.npv ?? null;
  const ofOwnTrades =
    book && npv !== null && book.trades.every(({ trade }) => trade.currency === MARGIN_CURRENCY)
      ? sum(book.trades.map((valued) => reportedTradeNpv(account, valued).reported))
      : NaN;
  const diagnose = (npvOfTrades: number): Text | undefined => {
    if (!book || !figure || agrees(npvOfTrades, figure.reported, account.tolerances.ownSum)) return undefined;
    const excess = figure.reported - npvOfTrades;
    return misplacedTrade(account, book, excess, figure.reported) ?? missingTrade(account, excess);
  };
  const slack = ROUNDING_SLACK * Math.sqrt(sum(book?.trades.map(({ flows }) => flows.length) ?? []));
  const addsUp = figure && Math.abs(ofOwnTrades - figure.reported) <= slack;
  checkTotal(account, {
    stage: "book",
    measure: "NPV",
    figure,
    ours: npv ?? (margin && !margin.fromTrades ? needsTrades(account.day) : gapOf(account)),
    ownSum: { value: ofOwnTrades, parts: { en: "coupons and trades", es: "los cupones y operaciones" }, slack },
    cause: () => (Number.isNaN(ofOwnTrades) && npv !== null ? diagnose(npv) : undefined),
    explanation: () => (Number.isNaN(ofOwnTrades) || addsUp ? undefined : diagnose(ofOwnTrades)),
  });
  checkCurrencyNpv(account);
}
