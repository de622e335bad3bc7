import type { VNode } from "preact";
import { FailureMessage, Message } from "../controls/message";
import { ProgressBar } from "../controls/progress-bar";
import { pane, update } from "../state/store";
import { say } from "../words";
import { QuestionCard } from "./question-card";

/** What is under way, and how the last task ended. It stays in sight, since the button may be far down the page. */
export function StatusArea(): VNode {
  const { host, activity, question, failure, notices, troubles } = pane();
  return (
    <>
      <div class="status-area stack" aria-live="polite">
        {host === "connecting" && <ProgressBar label={{ en: "Connecting to Excel", es: "Conectando con Excel" }} />}
        {activity && !question && <ProgressBar {...activity} />}
        {troubles.map((trouble) => (
          <Message key={say(trouble)} tone="warning">
            <p>{say(trouble)}</p>
          </Message>
        ))}
        {failure && (
          <FailureMessage failure={failure} title={failure.title} onDismiss={() => update({ failure: undefined })} />
        )}
        {notices.map((notice, index) => (
          <Message
            key={index}
            tone={notice.tone}
            onDismiss={() => update({ notices: notices.filter((other) => other !== notice) })}
          >
            <p>{say(notice.text)}</p>
          </Message>
        ))}
      </div>
      {question && <QuestionCard question={question} cancel={() => activity?.cancel()} />}
    </>
  );
}
