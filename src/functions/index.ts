/** Every export here is an Excel function, under its Excel name. */
export * from "./irs-account";
export * from "./irs-risk";
export * from "./irs-scenarios";
