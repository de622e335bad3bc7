import type { Template } from "./template";

export const TEMPLATES: readonly Template[] = [];
