import { climbsFrom, nextMillionCost, nextSurchargeStep } from "../../engine/analytics/surcharge-step";
import { COUNT } from "../../formats/values/rules";
import { hedgeReport } from "../../report/analytics/hedge";
import { type Hedge, hedgeOf } from "../../session/analytics/hedge";
import { comparedJson, swapJson } from "../analytics-json";
import { answerEach } from "../analytics-outcome";
import { ACCOUNT_FLAG, chosenAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

function hedgeJson(hedge: Hedge): object {
  const buckets = [...hedge.before.positionSizes].flatMap(([currency, adjustment]) =>
    adjustment.buckets.map((bucket) => {
      const { tenor, faceAmount, surchargeBp } = bucket;
      const next = nextSurchargeStep(bucket);
      const [toNextStep, nextSurchargeBp] = [next?.headroom ?? null, next?.surchargeBp ?? null];
      return {
        currency,
        tenor,
        faceAmount,
        surchargeBp,
        toNextStep,
        nextSurchargeBp,
        climbsFrom: climbsFrom(bucket),
        nextMillionCost: nextMillionCost(bucket),
      };
    }),
  );
  return { swaps: hedge.added.map(swapJson), ...comparedJson(hedge), buckets };
}

const UNANSWERED = { swaps: null, before: null, after: null, change: null, buckets: null };

export const command: Command = {
  operands: "PATH...",
  flags: {
    ...ACCOUNT_FLAG,
    "max-swaps": {
      value: "N",
      help: { en: "The most swaps to use; 2 by default.", es: "El número máximo de swaps; por defecto, 2." },
    },
    "max-notional": {
      value: "AMOUNT",
      help: {
        en: "The largest notional of any one swap; by default, no limit.",
        es: "El nominal máximo de cada swap; por defecto, sin límite.",
      },
    },
    lot: {
      value: "AMOUNT",
      help: {
        en: "Notionals are multiples of this; 1000000 by default.",
        es: "Los nominales son múltiplos de este importe; por defecto, 1000000.",
      },
    },
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const [maxNotional, lot] = [invocation.number("max-notional"), invocation.number("lot")];
    const limits = { maxSwaps: invocation.number("max-swaps", COUNT), maxNotional, lot };
    const day = await loadPaths(invocation);
    const { answers, outcome } = answerEach(day, chosenAccounts(invocation, day), {
      name: "Hedge",
      answer: (account) => hedgeOf(day, account, limits, settings),
      report: (hedge) => hedgeReport(day, hedge, settings),
    });
    return {
      ...outcome,
      json: () => ({
        accounts: answers.map(({ account, result }) => ({ account, ...(result ? hedgeJson(result) : UNANSWERED) })),
      }),
    };
  },
};
