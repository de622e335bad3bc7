import { groupBy } from "../../src/engine/collections";
import { english } from "../../src/engine/text";
import { EMIR_LAYOUTS } from "../../src/formats/emir/layouts";
import { FIXML_LAYOUTS } from "../../src/formats/fixml/layouts";
import { IRS_LAYOUTS } from "../../src/formats/irs/layouts";
import { ISO_LAYOUTS } from "../../src/formats/iso15022/layouts";
import type { Layout } from "../../src/formats/layout";
import { MEFFSTATION_LAYOUTS } from "../../src/formats/meffstation/layouts";
import { OWN_REPORT_LAYOUTS } from "../../src/formats/own/reports";
import { type Coverages, fieldsToDeclare, roleOf } from "../../src/reconcile/coverage";
import { IRS_COVERAGE } from "../../src/reconcile/irs/coverage";
import { LISTED_COVERAGE } from "../../src/reconcile/listed/coverage";
import { MESSAGE_COVERAGE } from "../../src/reconcile/messages/coverage";
import { REGULATORY_COVERAGE } from "../../src/reconcile/regulatory/coverage";
import { generatedPage, markdownTable } from "./markdown";

const FAMILIES: readonly [title: string, layouts: readonly Layout[], coverages: Coverages][] = [
  ["IRS CSV files, version 3.0", IRS_LAYOUTS, IRS_COVERAGE],
  ["MEFFStation files, version 11.30", MEFFSTATION_LAYOUTS, LISTED_COVERAGE.meffstation],
  ["IRS FIXML reports, version 1.9", FIXML_LAYOUTS, LISTED_COVERAGE.fixml],
  ["ISO 15022 messages, interface 1.17", ISO_LAYOUTS, MESSAGE_COVERAGE],
  ["EMIR Refit files, I-GEN-03/2025", EMIR_LAYOUTS, REGULATORY_COVERAGE],
  ["A member's own reports", OWN_REPORT_LAYOUTS, REGULATORY_COVERAGE],
];

const ROLES = ["checked", "input", "unchecked", "informational"];

const INTRODUCTION = `Every file here is recognised by the drop zone and by \`bme-margin read\`. [Input](input.md) says which forms of a file are accepted.

- **Checked**: its figures are compared with ours.
- **Input**: read, and our figures are worked out from it; its own are taken as given.
- **Read only**: it becomes a table, and nothing in it is checked.

Each amount, quantity, rate, currency and account field has a role too. A **checked** figure that no check covers on a given day is
shown as unchecked, and so is any figure but zero in an **unchecked** field. Only an **informational** field, or an input on which no
position depends, can change and leave a strict run green. An **expected** file that is absent or empty is unchecked; an **optional** one is named.

The layouts follow BME's specifications. None has been tried against a file from BME.`;

function fileRow({ name }: Layout, coverages: Coverages): string[] {
  const coverage = coverages[name];
  const use = coverage?.use ?? (coverage?.checked ? "checked" : coverage?.input ? "input" : "read only");
  return [name, use, coverage?.how ?? "", coverage ? presenceOf(coverage) : ""];
}

function fieldRows(layout: Layout, coverages: Coverages): string[][] {
  const coverage = coverages[layout.name];
  const roles = fieldsToDeclare(layout, coverage).flatMap(({ name }) => {
    const { role, reason = "" } = roleOf(coverage, name) ?? {};
    return role ? [{ name, role, reason: english(reason) }] : [];
  });
  return [...groupBy(roles, ({ role, reason }) => role + reason).values()]
    .map((own) => [layout.name, own[0].role, own.map(({ name }) => name).join(", "), own[0].reason])
    .sort((left, right) => ROLES.indexOf(left[1]) - ROLES.indexOf(right[1]));
}

function presenceOf({ loses, expectedWith }: Coverages[string]): string {
  if (!loses) return "";
  return `${expectedWith ? "Expected" : "Optional"}. Without it: ${english(loses)}`;
}

function uncertainRows({ name, fields }: Layout): string[][] {
  const uncertain = fields.flatMap((field) => [field, ...(field.repeats ?? [])]).filter((field) => field.uncertain);
  return [...groupBy(uncertain, (field) => field.uncertain ?? "")].map(([why, group]) => [
    name,
    group.map((field) => field.name).join(", "),
    why,
  ]);
}

export function filesPage(): string {
  const sections = FAMILIES.flatMap(([title, layouts, coverages]) => {
    const uncertain = layouts.flatMap(uncertainRows);
    const fields = layouts.flatMap((layout) => fieldRows(layout, coverages));
    return [
      `## ${title}`,
      markdownTable(
        ["File", "Use", "How", "If absent"],
        layouts.map((layout) => fileRow(layout, coverages)),
      ),
      ...(fields.length > 0 ? [markdownTable(["File", "Role", "Fields", "Why"], fields)] : []),
      ...(uncertain.length > 0
        ? [
            "Fields that our copy of the specification leaves uncertain:",
            markdownTable(["File", "Fields", "Why"], uncertain),
          ]
        : []),
    ];
  });
  return generatedPage("Files", "the layouts in src/formats and the coverage lists in src/reconcile", [
    INTRODUCTION,
    ...sections,
  ]);
}
