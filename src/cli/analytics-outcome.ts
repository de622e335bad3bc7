import { InputError } from "../engine/input-error";
import { en, es, joinTexts, type Text } from "../engine/text";
import { aboutAccount } from "../report/irs/margin-warnings";
import type { Report } from "../report/report";
import type { ClearingDay } from "../session/clearing-day";
import { resultsByAccount } from "./chosen-accounts";
import type { Outcome } from "./command";

export interface Answers<Result> {
  /** Null for an account that needs a further file. */
  readonly answers: readonly { readonly account: string; readonly result: Result | null }[];
  readonly outcome: Pick<Outcome, "reports" | "warnings" | "sheets">;
}

interface Question<Result> {
  /** Opens each sheet's name. */
  readonly name: Text;
  answer(account: string): Result;
  report(result: Result): Report;
  /** Where the warnings are much cheaper than the report. */
  warnings?(result: Result): Report["warnings"];
}

/** A report for each account. Bad input stops the run, and so does a lack of files that leaves no account answered. */
export function answerEach<Result>(
  day: ClearingDay,
  accounts: readonly string[],
  question: Question<Result>,
): Answers<Result> {
  const results = resultsByAccount(day, accounts, question.answer);
  if (results.length > 0 && results.every(({ lack }) => lack))
    throw new InputError({
      en: en`account ${results[0].account}: ${results[0].lack?.text ?? ""}`,
      es: es`cuenta ${results[0].account}: ${results[0].lack?.text ?? ""}`,
    });

  const reportOf = ({ account, result, lack }: (typeof results)[number]): Report =>
    result === null
      ? {
          title: joinTexts([question.name, account], ", "),
          tables: [],
          notes: [],
          warnings: [{ en: en`Not worked out: ${lack?.text ?? ""}.`, es: es`Sin calcular: ${lack?.text ?? ""}.` }],
        }
      : question.report(result);
  return {
    answers: results,
    outcome: {
      reports: () => results.map(reportOf),
      warnings: () =>
        results.flatMap((each) => {
          const cheap = each.result === null ? undefined : question.warnings?.(each.result);
          return (cheap ?? reportOf(each).warnings).map((warning) => aboutAccount(each.account, warning));
        }),
      async sheets() {
        const { reportPlan } = await import("../workbook/report-plan");
        return results.map((each) => reportPlan(reportOf(each), joinTexts([question.name, each.account])));
      },
    },
  };
}
