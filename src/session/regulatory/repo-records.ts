import { groupBy } from "../../engine/collections";
import { at } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../clearing-day";
import { messageRows } from "../messages/message-rows";
import type { TableRow } from "../table-row";
import { memberSourcesOf } from "./member";
import type { ReportRecord, ReportRecords } from "./record";
import { loadedRows, rowIndex } from "./row-index";

const FIXED_INCOME_SEGMENT = "C8";

/** The leg that settles first opens the repo. Of a leg alone, nothing tells which it is. */
function legsOf(messages: readonly TableRow[]): { opening: TableRow; closing: TableRow } | undefined {
  const legs = [...new Map(messages.map((row) => [`${row.text("Trade")} ${row.text("Side")}`, row])).values()];
  const [opening, closing] = legs.sort(
    (left, right) => left.requiredNumber("Settlement date") - right.requiredNumber("Settlement date"),
  );
  const isPair =
    legs.length === 2 &&
    opening.text("Side") !== closing.text("Side") &&
    opening.optionalNumber("Settlement date") !== closing.optionalNumber("Settlement date");
  return isPair ? { opening, closing } : undefined;
}

function unpairedWarning(leg: TableRow): Text {
  const id = leg.text("Trade");
  return at(leg.place(), {
    en: `trade ${id} is not one of a pair of opposite legs, so the fields that need both are missing.`,
    es: `la operación ${id} no forma un par de ida y vuelta; faltan los campos que precisan ambas.`,
  });
}

/**
 * I-VRF-01/2021 reads repos from CALLTRADES, whose layout is not public. The two MT518 messages of a repo or a
 * simultánea carry the same terms. One more record holds the member's margin.
 */
export function repoRecords(day: ClearingDay): ReportRecords {
  const accounts = rowIndex(day, "fixml", "CACCOUNTS", "Member", "PositionAccount");
  const legs = messageRows(day, "MT518").filter(
    (row) => row.text("SFT type") !== "" && row.text("Position indicator") === "OPEP",
  );
  const referenceOf = (row: TableRow): string => row.text("Common reference") || row.text("UTI") || row.text("Trade");
  const byRepo = groupBy(legs, (row) => `${row.key("Member", "Position account")} ${referenceOf(row)}`);
  const warnings: Text[] = [];
  const repos = [...byRepo.values()].map((messages): ReportRecord => {
    const pair = legsOf(messages);
    const row = pair?.opening ?? messages[0];
    if (!pair) warnings.push(unpairedWarning(row));
    return {
      kind: "repo",
      name: referenceOf(row),
      uti: row.text("UTI"),
      account: row.text("Position account"),
      segment: FIXED_INCOME_SEGMENT,
      sources: {
        ...memberSourcesOf(day)(FIXED_INCOME_SEGMENT, row.text("Clearing member")),
        MT518: [row],
        "MT518 (opening leg)": pair ? [pair.opening] : [],
        "MT518 (closing leg)": pair ? [pair.closing] : [],
        CACCOUNTS: accounts(row.text("Member"), row.text("Position account")),
      },
    };
  });
  if (repos.length === 0) return { records: [], warnings };
  const allocation = loadedRows(day, "meffstation", "CCPALLOCBS");
  const clearingMember = legs[0].text("Clearing member");
  const margin: ReportRecord = {
    kind: "repo margin",
    name: clearingMember,
    uti: "",
    account: "",
    segment: FIXED_INCOME_SEGMENT,
    sources: {
      ...memberSourcesOf(day)(FIXED_INCOME_SEGMENT, clearingMember),
      CCPALLOCBS: allocation?.filter((row) => row.text("ContractGroup") === FIXED_INCOME_SEGMENT),
    },
  };
  return { records: [...repos, margin], warnings };
}
