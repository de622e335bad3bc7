import type { FunctionHelp } from "./function-help";
import { IRS_HELP } from "./irs";

export const FUNCTION_HELP: readonly FunctionHelp[] = [...IRS_HELP];
