import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { parseIsoDay } from "../../../engine/calendar/day";
import { parseTenor } from "../../../engine/calendar/tenor";
import { decodeContractCode } from "../../../engine/rates/contract-code";
import { benchmarkNamed } from "../../../engine/rates/index-name";
import type { Text } from "../../../engine/text";
import { type NumberRule, SWAP_RATE } from "../../../formats/values/rules";
import type { NewSwap } from "../../../session/analytics/new-swaps";
import { Button } from "../../controls/button";
import { Form, NumberField, SelectField, TextField } from "../../controls/fields";
import { say } from "../../words";
import { useKept } from "../use-kept";

export const SIDES: Readonly<Record<NewSwap["side"], Text>> = {
  pay: { en: "Pay fixed", es: "Pagar fijo" },
  receive: { en: "Receive fixed", es: "Recibir fijo" },
};
const RATE_IN_PERCENT: NumberRule = {
  holds: (percent) => SWAP_RATE.holds(percent / 100),
  expected: { en: "a rate in percent, such as 3.1", es: "un tipo en porcentaje, como 3,1" },
  unit: "percent",
  isUsual: (percent) => percent === 0 || SWAP_RATE.isUsual?.(percent / 100) === true,
};
const PROBLEMS = {
  contract: {
    en: "Type a contract code, such as CSW10YE6M or OIS05YEST, or an index such as EURIBOR 6M and a maturity.",
    es: "Escriba un código de contrato, como CSW10YE6M u OIS05YEST, o un índice como EURIBOR 6M y un vencimiento.",
  },
  notional: { en: "Type a notional above zero.", es: "Escriba un nominal mayor que cero." },
  start: { en: "Type the start as YYYY-MM-DD.", es: "Escriba el inicio como AAAA-MM-DD." },
  maturity: {
    en: "Type the maturity as YYYY-MM-DD, or as 10Y.",
    es: "Escriba el vencimiento como AAAA-MM-DD, o como 10Y.",
  },
};

interface Props {
  readonly onAdd: (swap: NewSwap) => void;
  /** Further buttons. */
  readonly children: ComponentChildren;
}

export function SwapForm({ onAdd, children }: Props): VNode {
  const [contract, setContract] = useKept("what-if contract", "CSW10YE6M");
  const [side, setSide] = useKept<NewSwap["side"]>("what-if side", "receive");
  const [notional, setNotional] = useKept<number | null>("what-if notional", 100_000_000);
  const [ratePercent, setRatePercent] = useKept<number | null>("what-if rate", null);
  const [startText, setStartText] = useKept("what-if start", "");
  const [maturityText, setMaturityText] = useKept("what-if maturity", "");
  const [problem, setProblem] = useState<Text>();
  const submit = (): void => {
    const start = parseIsoDay(startText.trim());
    const maturity = parseIsoDay(maturityText.trim()) ?? parseTenor(maturityText);
    if (maturity === undefined && maturityText.trim() !== "") return setProblem(PROBLEMS.maturity);
    if (!decodeContractCode(contract) && !(maturity && benchmarkNamed(contract))) return setProblem(PROBLEMS.contract);
    if (notional === null || notional <= 0) return setProblem(PROBLEMS.notional);
    if (start === undefined && startText.trim() !== "") return setProblem(PROBLEMS.start);
    setProblem(undefined);
    const rate = ratePercent === null ? undefined : ratePercent / 100;
    onAdd({ contractCode: contract.trim().toUpperCase(), side, notional, rate, start, maturity });
  };
  return (
    <Form onSubmit={submit}>
      <div class="columns">
        <TextField
          label={{ en: "Contract or index", es: "Contrato o índice" }}
          value={contract}
          onChange={setContract}
        />
        <SelectField
          label={{ en: "Side", es: "Sentido" }}
          value={side}
          onChange={setSide}
          options={(["pay", "receive"] as const).map((value) => ({ value, label: SIDES[value] }))}
        />
        <NumberField label={{ en: "Notional", es: "Nominal" }} value={notional} onChange={setNotional} />
        <NumberField
          label={{ en: "Rate (%)", es: "Tipo (%)" }}
          placeholder={{ en: "Par", es: "A la par" }}
          rule={RATE_IN_PERCENT}
          value={ratePercent}
          onChange={setRatePercent}
        />
        <TextField
          label={{ en: "Start (spot if blank)", es: "Inicio (o contado)" }}
          placeholder={{ en: "YYYY-MM-DD", es: "AAAA-MM-DD" }}
          value={startText}
          onChange={setStartText}
        />
        <TextField
          label={{ en: "Maturity", es: "Vencimiento" }}
          placeholder={{ en: "The contract's", es: "El del contrato" }}
          value={maturityText}
          onChange={setMaturityText}
        />
      </div>
      {problem && (
        <p class="problem" role="alert">
          {say(problem)}
        </p>
      )}
      <div class="row">
        <Button look="primary" label={{ en: "Add the trade", es: "Añadir la operación" }} />
        {children}
      </div>
    </Form>
  );
}
