import { InputError, MissingInputError } from "../engine/input-error";
import { english } from "../engine/text";
import { aboutAccount, forEachAccount } from "../report/irs/margin-warnings";
import type { Report } from "../report/report";
import type { ClearingDay } from "../session/clearing-day";
import type { Outcome } from "./command";

export interface Answers<Result> {
  /** Null for an account that needs a further file. */
  readonly answers: readonly { readonly account: string; readonly result: Result | null }[];
  readonly outcome: Pick<Outcome, "reports" | "warnings" | "sheets">;
}

interface Question<Result> {
  /** Opens each sheet's name. */
  readonly name: string;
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
  const results = forEachAccount(day, question.answer, accounts);
  const isHopeless = results.every(({ result }) => result instanceof InputError);
  for (const { account, result } of results)
    if (result instanceof InputError && (isHopeless || !(result instanceof MissingInputError)))
      throw new InputError(`account ${account}: ${result.message}`);

  const unanswered = (account: string, { message }: InputError): Report => ({
    title: `${question.name}, ${account}`,
    tables: [],
    notes: [],
    warnings: [`Not worked out: ${message}.`],
  });
  const reportOf = ({ account, result }: (typeof results)[number]): Report =>
    result instanceof InputError ? unanswered(account, result) : question.report(result);
  return {
    answers: results.map(({ account, result }) => ({ account, result: result instanceof InputError ? null : result })),
    outcome: {
      reports: () => results.map(reportOf),
      warnings: () =>
        results.flatMap((each) => {
          const cheap = each.result instanceof InputError ? undefined : question.warnings?.(each.result);
          return (cheap ?? reportOf(each).warnings).map((warning) => english(aboutAccount(each.account, warning)));
        }),
      async sheets() {
        const { reportPlan } = await import("../workbook/report-plan");
        return results.map((each) => reportPlan(reportOf(each), `${question.name} ${each.account}`));
      },
    },
  };
}
