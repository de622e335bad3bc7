// How we read "IRS Segment Data Files", version 3.0, where it is silent or disagrees with itself.
import { about, type Reading } from "./reading";

export const all = (): Reading[] => [
  about("Separator and header").assumed(
    "The specification states neither, so both are detected. A header whose known names all stand in their places may spell the others as it likes.",
  ),
  about("Keys").inferred(
    "The specification marks none. A coupon is told by account, trade, leg, index, dates and flow type; other rows by account and what they measure.",
  ),
  about("REP-MAR-006 and REP-MAR-007").printed(
    "The overview and the details give them to CWORSTSCENARIOS and CBACKTESTING the opposite way round. Either is accepted for both.",
  ),
  about("Files before version 3.0").inferred(
    "They stop before the multicurrency extension; CTOTALINITIALMARGIN before `InfoType`, CBACKTESTING before `NPV (D)`, CMARGINPARAMETERS before `IM Floor Factor`.",
  ),
  about("`NominalMax`").inferred(
    "Typed as S or N but described as a size. A number is read, and text is a blank with a warning.",
  ),
  about("`LiquidityMultiplier`").inferred(
    "Typed as a whole number, but the circulars' surcharges have decimals. Any number is read.",
  ),
  about("`Curve Capture Time`").printed(
    "Typed as ISO but described as dd/mm/yyyy. Both are read, and it is no evidence of the file's date order.",
  ),
  about("CWORSTSCENARIOS's last field").assumed("Described but not named. We call it `Included in IM`."),
  about("Scaled and plain scenarios").assumed(
    "A scenario whose shifts of one kind are all blank belongs to the other set only.",
  ),
  about("The previous close").assumed("The TARGET business day before the intraday files, or a later day."),
  about("Two-digit years").assumed("1990 to 2089."),
];
