// The ranges that the IRS functions take.
import { InputError } from "../../engine/input-error";
import { numberArgument } from "../arguments";
import { isBlank } from "../blank-cells";
import { number, ownLayout, REQUIRED, text } from "../fields";
import type { Layout } from "../layout";
import { ABOVE_ZERO, BASIS_POINTS, type NumberRule, sized } from "../values/rules";
import { splitHeading } from "../values/units";

/** As a heading is, and a number typed as text is not. */
export const isWords = (cell: unknown): boolean => typeof cell === "string" && /^\D*\p{L}{2}/u.test(cell);

export const PORTFOLIO: Layout = {
  ...ownLayout("Portfolio", [
    text("Factor", {
      required: true,
      anyCase: true,
      aliases: ["Risk factor", "Factor de riesgo"],
      headedLike: /^(tenor|bucket|plazo|tramo|knot|nodo)$/,
    }),
    number("Delta", { required: true, headedLike: /delta|[dp]v01|bpv|sensi/ }),
    number("Gamma", { headedLike: /gamma|convex/ }),
  ]),
  order: ["Factor", "Delta", "Gamma"],
  // A factor ends in a tenor, so a row that has one is data. A number typed as text is a slip, not a heading.
  isHeader: ([factor, delta]) => isWords(delta) && !/\d[DWMY]$/i.test(String(factor).trim()),
};

/** A scenario or a date, which may be text or a number and is not read here, then a column for each risk factor. */
export function factorGrid(rule: NumberRule): Layout {
  return {
    ...ownLayout("Factor grid", [text("Scenario", { filler: true })]),
    further(heading, column, place) {
      if (typeof heading === "string" && !isBlank(heading))
        return number(splitHeading(heading).name, { ...REQUIRED, rule });
      const why = {
        en: `column ${column} needs a risk factor as its header, such as EURIBOR_6M 10Y`,
        es: `la columna ${column} necesita un factor de riesgo como título, como EURIBOR_6M 10Y`,
      };
      throw new InputError(why, place);
    },
  };
}

/** A bucket, then its PV01: the portfolio's, or that of each generic swap. */
export const PV01_BY_BUCKET: Layout = {
  ...ownLayout("PV01 by bucket", [text("Bucket", REQUIRED)]),
  further: (heading) => number(splitHeading(String(heading)).name),
  cannotWarn: true,
};

export const SURCHARGE: NumberRule = { ...BASIS_POINTS, isUsual: (value) => value === 0 || sized(0.05, 200)(value) };
const MARKET_SIZE: NumberRule = { ...ABOVE_ZERO, isUsual: sized(1e6, 1e11), meant: (millions) => millions * 1e6 };

/** After two labels, a column of surcharges in bp for each multiple of the market size, headed 5 or x5. */
export const SURVEY: Layout = {
  ...ownLayout("Survey", [text("Bucket", REQUIRED), number("Market size", { required: true, rule: MARKET_SIZE })]),
  further(heading, _column, place) {
    const multiple = typeof heading === "string" ? splitHeading(heading).name.replace(/^x\s*|\s*x$/i, "") : heading;
    return number(`x${numberArgument(multiple, place)}`, { ...REQUIRED, rule: SURCHARGE });
  },
};
