import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { translate } from "../../../engine/text";
import type { Check } from "../../../reconcile/check";
import { queryToBme } from "../../../report/query";
import type { ClearingDay } from "../../../session/clearing-day";
import { CopyButton } from "../../controls/copy-button";
import { pane } from "../../state/store";
import { say } from "../../words";

/** The e-mail is copied, never sent: in the pane's language, or in the other. */
export function QueryButtons({ check, day }: { readonly check: Check; readonly day: ClearingDay }): VNode {
  const query = useMemo(() => queryToBme(day, check), [day, check]);
  return (
    <div class="row">
      <CopyButton text={say(query)} label={{ en: "Copy query to BME", es: "Copiar consulta a BME" }} />
      <CopyButton
        text={translate(query, pane().language === "en" ? "es" : "en")}
        label={{ en: "In Spanish", es: "En inglés" }}
      />
    </div>
  );
}
