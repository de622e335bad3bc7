import { about, type Reading } from "./reading";

export const SCENARIO_READINGS: readonly Reading[] = [
  about({ en: "Units", es: "Unidades" }).inferred({
    en: "Shifts in CSCENARIOS are fractions. Delta is per bp and gamma per bp², with no cross terms.",
    es: "Los desplazamientos de CSCENARIOS son tantos por uno. La delta es por pb y la gamma por pb², sin términos cruzados.",
    detail: "CSENSITIVITY calls them Zero Delta and Zero Gamma.",
  }),
  about({ en: "Scenario set", es: "Conjunto de escenarios" }).inferred({
    en: "The latest N historical scenarios. Hypothetical ones serve the stress test only.",
    es: "Los últimos N escenarios históricos. Los hipotéticos solo sirven para la prueba de estrés.",
    detail: "They are the `HIS` and `HYP` rows, and CMARGINPARAMETERS gives N. Fewer than N is a warning.",
  }),
  about({ en: "Tail size", es: "Tamaño de la cola" }).inferred({
    en: "k = N x (1 - confidence), rounded half up. HVaR is the k-th worst loss and ES the mean of the k worst.",
    es: "k = N x (1 - confianza), redondeado. El HVaR es la k-ésima peor pérdida y el ES la media de las k peores.",
    detail:
      "k is worked out in decimal and is at least 1; the user can give it. Neither loss is below zero. The file specifications name the 25th and 18th of 2,520, which 99% and 99.3% give.",
  }),
  about({ en: "Total", es: "Total" }).printed({
    en: "max(HVaR, ES) x root(MPOR / 5) x solvency multiplier + PSA. §4 leaves out the root, which §1.3 puts in the base.",
    es: "máx(HVaR, ES) x raíz(MPOR / 5) x multiplicador por solvencia + ajuste por tamaño. El §4 omite la raíz, que el §1.3 incluye en la base.",
    detail: "So does CTOTALINITIALMARGIN field 3.7.",
  }),
];

export const VALUATION_READINGS: readonly Reading[] = [
  about({ en: "Curves", es: "Curvas" }).assumed({
    en: "By default, continuous zero rates, ACT/365 from the day of the files. Discounting is on the currency's overnight curve.",
    es: "Por defecto, tipos cupón cero continuos, ACT/365 desde el día de los ficheros. Se descuenta con la curva a un día de la divisa.",
    detail: "Rates are linear between knots and flat outside. Dollars are discounted on SOFR, not Fed Funds.",
  }),
  about({ en: "Coupons", es: "Cupones" }).assumed({
    en: "By default, those paid after the day of the files. Forwards run over the accrual period. A running OIS coupon grows from Fixing_multiplier.",
    es: "Por defecto, los pagados después del día de los ficheros. Los tipos implícitos cubren el periodo de devengo. Un cupón OIS en curso capitaliza a partir de Fixing_multiplier.",
    detail: "A flow already marked as settled or `OTC` does not count.",
  }),
];

export const CURRENCY_READING = about({ en: "Several currencies", es: "Varias divisas" }).inferred({
  en: "P&L converts at the spot rate x (1 + the scenario's FX return). The floor is its factor x the sum of each currency's own base IM.",
  es: "La PyG se convierte al contado x (1 + el retorno del tipo de cambio en el escenario). El suelo es su factor x la suma del IM base de cada divisa.",
  detail:
    "The fields are `Conversion Exchange Rate`, `Fx Return` and `IM Floor Factor`. The multicurrency circular is not among our sources.",
});

export const all = (): Reading[] => [
  ...SCENARIO_READINGS,
  CURRENCY_READING,
  about("Revaluation").printed(
    "The worst by delta-gamma are revalued: as many as the `...NumberFV` parameters say, else the 20 of §1.2.6, and never fewer than k. Revaluing all is an option, which says when it changes the answer.",
  ),
  about("First volatility").printed("The absolute value of the oldest return."),
  about("Zero volatility").assumed("The return is left unscaled."),
  about("Margin account").assumed("A position account is its own margin account unless CACCOUNTS says otherwise."),
  about("House or client").printed(
    "From the user, else `AccountClass`, else `InfoType`, else CACCOUNTS. If none says, the base is not worked out and the user is asked.",
  ),
  about("Clearing groups").assumed(
    "One set of parameters serves a day. A file whose groups in use have different ones is refused.",
  ),
  about("Add-ons we cannot compute").assumed(
    "OPSM, and a PSA under the multicurrency method, are taken as BME reports them, with a warning, and are never shown as matched.",
  ),
  about("Stress test").inferred(
    "The worst P&L over every historical scenario, unscaled, and every hypothetical one, all revalued.",
  ),
  about("Exchange-rate shocks").assumed(
    "In a hypothetical scenario each currency takes whichever of its two shocks hurts more.",
  ),
];

export const allOfValuation = (): Reading[] => [
  ...VALUATION_READINGS,
  about("Other conventions").inferred(
    "These are defaults: where BME's own figures show [another convention](reconciliation.md#conventions), that one holds. Log-linear discount factors run their last forward rate on past the last knot.",
  ),
  about("EON in a contract code").assumed("Read as EST, since €STR replaced EONIA."),
  about("Today's fixing").assumed(
    "A term fixing is used if CFIXING has it, and projected until then. Today's overnight rate is always projected.",
  ),
  about("`Fixing_multiplier`").inferred(
    "Growth from the period's start to the day of the files. If it is blank, CFIXING is compounded. An overnight spread is simple interest.",
  ),
  about("`Fixing Type` IRATE, or SRATE with no stub index").inferred(
    "The coupon's `rate` was agreed by the parties and is taken as given.",
  ),
  about("A stub index with no curve").assumed("Projected on the leg's curve."),
  about("Compounding in CCOUPONS").assumed(
    "Rows of one leg and payment date compound on the first row's notional, except flow type B. A single row is divided by COPINIRSFRA's periods, else by the index's tenor or, for a fixed rate, yearly. A fixed leg with neither a method nor flow type C is simple interest.",
  ),
  about("FRAs in CCOUPONS").assumed("A fixed row, a floating row or both make one payment, with ISDA discounting."),
  about("Considerations").assumed("The file has no side, so a positive `Amount` is received."),
  about("ACT/365.ISDA").inferred("The older name of ACT/ACT.ISDA."),
  about("Payment lag").printed("Calendar days from the unadjusted date, then adjusted."),
  about("Holidays").assumed("Past CCALENDAR's last date, a centre other than TARGET closes at weekends only."),
  about("Several generic swaps in a currency").assumed(
    "The fixed-for-floating one on the 6M index hedges, else 3M, else overnight, with a warning.",
  ),
];

export const allOfReconciliation = (): Reading[] => [
  about("Back-test").printed(
    "A currency's P&L is today's NPV plus the cash paid, less the NPV one MPOR ago. The maximum risk is their sum in euros, at most zero; the uncovered risk is what the base IM leaves of it.",
  ),
  about("Stress loss over IM").assumed("A loss that the margin covers may be shown as negative or as zero."),
  about("The member's stress rows").assumed(
    "Unchecked: the specification does not say how they follow from the accounts'.",
  ),
  about("CTRADES").assumed("It may hold only the day's trades, so a trade that it lacks is no break."),
];
