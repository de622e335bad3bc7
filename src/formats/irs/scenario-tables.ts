/** CSCENARIOS is kept as these tables: a row a scenario and a column a risk factor, with shifts in bp. */
export const UNSCALED_SCENARIOS = "CSCENARIOS plain";
export const SCALED_SCENARIOS = "CSCENARIOS scaled";
export const HYPOTHETICAL_SCENARIOS = "CSCENARIOS hypothetical";
/** Each factor's currency and knot date. */
export const SCENARIO_FACTORS = "CSCENARIOS factors";
/** How each scenario converts a currency other than the euro. */
export const SCENARIO_FX = "CSCENARIOS fx";
/** The file's XRT rows. */
export const EXCHANGE_SCENARIOS = "CSCENARIOS exchange rates";
