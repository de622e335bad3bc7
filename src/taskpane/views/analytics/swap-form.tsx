import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { parseIsoDay } from "../../../engine/calendar/day";
import { decodeContractCode } from "../../../engine/rates/contract-code";
import type { Text } from "../../../engine/text";
import type { NewSwap } from "../../../session/analytics/new-swaps";
import { Button } from "../../controls/button";
import { Form, NumberField, SelectField, TextField } from "../../controls/fields";
import { say } from "../../words";
import { useKept } from "../use-kept";

export const SIDES: Readonly<Record<NewSwap["side"], Text>> = {
  pay: { en: "Pay fixed", es: "Pagar fijo" },
  receive: { en: "Receive fixed", es: "Recibir fijo" },
};
const PROBLEMS = {
  contract: {
    en: "Type a contract code, such as CSW10YE6M or OIS05YEST.",
    es: "Escriba un código de contrato, como CSW10YE6M u OIS05YEST.",
  },
  notional: { en: "Type a notional above zero.", es: "Escriba un nominal mayor que cero." },
  start: { en: "Type the start as YYYY-MM-DD.", es: "Escriba el inicio como AAAA-MM-DD." },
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
  const [problem, setProblem] = useState<Text>();
  const submit = (): void => {
    const start = parseIsoDay(startText.trim());
    if (!decodeContractCode(contract)) return setProblem(PROBLEMS.contract);
    if (notional === null || notional <= 0) return setProblem(PROBLEMS.notional);
    if (start === undefined && startText.trim() !== "") return setProblem(PROBLEMS.start);
    setProblem(undefined);
    const rate = ratePercent === null ? undefined : ratePercent / 100;
    onAdd({ contractCode: contract.trim().toUpperCase(), side, notional, rate, start });
  };
  return (
    <Form onSubmit={submit}>
      <div class="columns">
        <TextField label={{ en: "Contract", es: "Contrato" }} value={contract} onChange={setContract} />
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
          value={ratePercent}
          onChange={setRatePercent}
        />
      </div>
      <TextField
        label={{ en: "Start", es: "Inicio" }}
        placeholder={{ en: "Spot, or YYYY-MM-DD", es: "Contado, o AAAA-MM-DD" }}
        value={startText}
        onChange={setStartText}
      />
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
