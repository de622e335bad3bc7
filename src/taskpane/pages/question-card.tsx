import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Text } from "../../engine/text";
import type { ReadChoices } from "../../formats/file-format";
import { Button } from "../controls/button";
import { Cause } from "../controls/message";
import type { Question } from "../state/store";
import { say, show } from "../words";
import { AccountClasses } from "./account-classes";

const AMBIGUITIES: Readonly<
  Record<keyof ReadChoices, { title: Text; answers: readonly { label: Text; choices: ReadChoices }[] }>
> = {
  decimalMark: {
    title: { en: "Which is the decimal mark?", es: "¿Cuál es el separador decimal?" },
    answers: [
      { label: { en: "The point: 1,234.56", es: "El punto: 1,234.56" }, choices: { decimalMark: "." } },
      { label: { en: "The comma: 1.234,56", es: "La coma: 1.234,56" }, choices: { decimalMark: "," } },
    ],
  },
  dateOrder: {
    title: { en: "Which comes first in a date?", es: "¿Qué va primero en las fechas?" },
    answers: [
      { label: { en: "The day: 31/12/2026", es: "El día: 31/12/2026" }, choices: { dateOrder: "day-first" } },
      { label: { en: "The month: 12/31/2026", es: "El mes: 12/31/2026" }, choices: { dateOrder: "month-first" } },
    ],
  },
};
const TITLES = {
  classes: { en: "House or client?", es: "¿Cuenta propia o de cliente?" },
  size: { en: "Write the results only?", es: "¿Escribir solo los resultados?" },
} as const;
const CLASS_REASON: Text = {
  en: "No file gives the class of these accounts, and it sets their margin period of risk. An account left unknown gets no total margin.",
  es: "Ningún fichero indica la clase de estas cuentas, y de ella depende su periodo de riesgo. Una cuenta sin clase se queda sin garantía total.",
};

function SizeChoice({ question }: { readonly question: Extract<Question, { kind: "size" }> }): VNode {
  const { fits, answer } = question;
  const cells = show(question.cellCount, "integer");
  return (
    <>
      <p>
        {say({
          en: `This day's data would fill ${cells} cells, ${fits ? "which makes Excel slow" : "and one of its files would not fit on a sheet"}. With results only, formulas work until the workbook closes, and after that need the files again.`,
          es: `Los datos de este día ocuparían ${cells} celdas, ${fits ? "lo que ralentiza Excel" : "y uno de sus ficheros no cabría en una hoja"}. Solo con los resultados, las fórmulas funcionan hasta cerrar el libro, y después necesitan de nuevo los ficheros.`,
        })}
      </p>
      <Button look="primary" label={{ en: "Results only", es: "Solo los resultados" }} onClick={() => answer(true)} />
      {fits && (
        <Button label={{ en: "Write the data too", es: "Escribir también los datos" }} onClick={() => answer(false)} />
      )}
    </>
  );
}

/** Where the files leave a doubt we ask, and never guess. */
export function QuestionCard({
  question,
  cancel,
}: {
  readonly question: Question;
  readonly cancel: () => void;
}): VNode {
  const [classes, setClasses] = useState({});
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [question]);
  return (
    <section class="card stack">
      <h2 ref={heading} tabIndex={-1}>
        {say(question.kind === "ambiguity" ? AMBIGUITIES[question.choice].title : TITLES[question.kind])}
      </h2>
      {question.kind === "classes" ? (
        <>
          <p>{say(CLASS_REASON)}</p>
          <AccountClasses accounts={question.accounts} classes={classes} onChange={setClasses} />
          <Button look="primary" label={{ en: "Continue", es: "Continuar" }} onClick={() => question.answer(classes)} />
        </>
      ) : question.kind === "size" ? (
        <SizeChoice question={question} />
      ) : (
        <>
          <Cause text={question.message} />
          {AMBIGUITIES[question.choice].answers.map(({ label, choices }) => (
            <Button key={say(label)} label={label} onClick={() => question.answer(choices)} />
          ))}
        </>
      )}
      <Button look="link" label={{ en: "Cancel", es: "Cancelar" }} onClick={cancel} />
    </section>
  );
}
