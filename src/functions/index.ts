/** Every export here is an Excel function, under its Excel name. */
export * from "./analytics";
export * from "./digital-assets";
export * from "./figure";
export * from "./fixed-income";
export * from "./irs-account";
export * from "./irs-risk";
export * from "./irs-scenarios";
export * from "./listed";
export * from "./messages";
export * from "./netting";
export * from "./position-size";
export * from "./swaps";
