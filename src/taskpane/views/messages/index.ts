import type { View } from "../view";

export const MESSAGES_VIEWS: readonly View[] = [];
