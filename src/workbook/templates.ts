import type { Template } from "./template";
import { DIGITAL_ASSETS_TEMPLATE } from "./templates/digital-assets";
import { FIXED_INCOME_TEMPLATE } from "./templates/fixed-income";
import { HOLD_MESSAGES_TEMPLATE } from "./templates/hold-messages";
import { NETTING_TEMPLATE } from "./templates/netting";
import { REGISTRATION_TEMPLATE } from "./templates/repo-registration";

export const TEMPLATES: readonly Template[] = [
  FIXED_INCOME_TEMPLATE,
  REGISTRATION_TEMPLATE,
  NETTING_TEMPLATE,
  HOLD_MESSAGES_TEMPLATE,
  DIGITAL_ASSETS_TEMPLATE,
];
