import type { SheetPlan } from "../../workbook/sheet-plan";
import type { Template } from "../../workbook/template";
import { TEMPLATES } from "../../workbook/templates";
import type { Job } from "../worker/job";

export const templates: Job<object, Omit<Template, "plan">[]> = () =>
  TEMPLATES.map(({ id, title, summary }) => ({ id, title, summary }));

export const templateSheet: Job<{ id: string }, SheetPlan[]> = ({ id }) =>
  TEMPLATES.filter((template) => template.id === id).map((template) => template.plan());
