import type { FunctionHelp } from "./function-help";

export const FUNCTION_HELP: readonly FunctionHelp[] = [];
