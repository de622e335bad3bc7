// C-VRF-02/2024 §III.2: a bond's margin rate is that of the residual-life tranche that it falls in.
import { addMonths, type Day, isoDay } from "../calendar/day";
import type { LifeTranche, Security } from "./account";
import { countryOf, refuseSecurity } from "./bond";

const DAYS_IN_MONTH = 30;

/** Years run by the calendar, so that a bond maturing on the fifth anniversary has exactly five left. */
function yearsOn(day: Day, years: number): Day {
  if (years === Infinity) return Infinity;
  const months = Math.floor(years * 12);
  return addMonths(day, months) + Math.round((years * 12 - months) * DAYS_IN_MONTH);
}

const isCode = (country: string): boolean => country.length === 2;

/** A bond that is due and not yet redeemed stays in the shortest tranche. */
export function coversMaturity({ fromYears, toYears }: LifeTranche, maturity: Day, today: Day): boolean {
  return (fromYears === 0 || maturity > yearsOn(today, fromYears)) && maturity <= yearsOn(today, toYears);
}

/** The line that the bond names, or else the one of its residual life. A country's own lines replace the general ones. */
export function lifeTrancheOf(security: Security, all: readonly LifeTranche[], today: Day): LifeTranche | undefined {
  const own = all.filter(({ country }) => country === countryOf(security));
  const unlike = all.find(({ country }) => country !== undefined && isCode(country) !== isCode(countryOf(security)));
  if (own.length === 0 && unlike) {
    refuseSecurity(security, "Country", {
      en: `is of ${countryOf(security)} and the parameters name ${unlike.country}: use two-letter codes in both tables`,
      es: `es de ${countryOf(security)} y los parámetros citan ${unlike.country}: use códigos de dos letras en ambas tablas`,
    });
  }
  const lines = own.length > 0 ? own : all.filter(({ country }) => country === undefined);
  const { tranche: named, maturity } = security;
  const holds = (line: LifeTranche): boolean =>
    named !== undefined ? line.tranche === named : maturity !== undefined && coversMaturity(line, maturity, today);
  const [found, other] = lines.filter(holds);
  if (!other) return found;
  refuseSecurity(security, "Maturity", {
    en: `falls in both ${found.tranche} and ${other.tranche}: the parameters overlap`,
    es: `cae en ${found.tranche} y en ${other.tranche}: los parámetros se solapan`,
  });
}

/** A tranche or a rate that the bond states comes before the table's. */
export function withTranche(security: Security, all: readonly LifeTranche[], today: Day): Security {
  if (all.length === 0) return security;
  const line = lifeTrancheOf(security, all, today);
  if (line)
    return {
      ...security,
      isFromParameters: true,
      tranche: line.tranche,
      marginRate: security.marginRate ?? line.marginRate,
    };
  if (security.marginRate) return security;
  const { tranche, maturity } = security;
  if (tranche === undefined && maturity === undefined) {
    refuseSecurity(security, "Maturity", {
      en: "needs a maturity, which gives its tranche and margin rate",
      es: "necesita un vencimiento, que da su tramo y su parámetro de garantía",
    });
  }
  const sought = `${countryOf(security)}, ${tranche ?? isoDay(maturity as Day)}`;
  refuseSecurity(security, "Margin rate", {
    en: `has no margin rate, and no line of the parameters covers ${sought}`,
    es: `no tiene parámetro de garantía, y ninguna línea de los parámetros cubre ${sought}`,
  });
}
