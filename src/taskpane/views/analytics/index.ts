import type { View } from "../view";

export const ANALYTICS_VIEWS: readonly View[] = [];
