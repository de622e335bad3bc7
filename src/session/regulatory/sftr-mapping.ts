// I-VRF-01/2021: a new repo or simultánea (tables 1 and 2) and the member's margin (table 3).
import { MissingInputError } from "../../engine/input-error";
import { joinTexts } from "../../engine/text";
import { BME_CLEARING_LEI } from "../../formats/emir/identifiers";
import type { Lookup } from "./lookup";
import { MEMBER_LEI } from "./member";
import { BLANK, byKind, byReporter, cell, choice, constant, derived, input, type Mapping, type Rule } from "./rule";

const [OPENING, CLOSING] = ["MT518 (opening leg)", "MT518 (closing leg)"];
const REPORTER = byReporter(BME_CLEARING_LEI, MEMBER_LEI);
const OTHER_PARTY = byReporter(MEMBER_LEI, BME_CLEARING_LEI);
const CURRENCY = cell("MT518", "Currency");
const PRICE: Rule = {
  kind: "mapped",
  read(lookup) {
    // ISO Interface v1.17, §5.2, field 12: a zero stands for no price.
    const price = lookup.value(OPENING, "Price");
    if (price === 0) throw new MissingInputError({ en: "the MT518 gives no price", es: "el MT518 no da el precio" });
    return price;
  },
};
/** The holder's LEI: the member's own for a house account, the client's otherwise. */
const ACCOUNT_HOLDER = cell("CACCOUNTS", "LEI");

/** For the fixed-income segment's own files, whose layouts are not public. */
function from(file: string, field: string, key?: string): Rule {
  const given = key === undefined ? "" : { en: `, given as the member's ${key}`, es: `, como ${key} del miembro` };
  return input(joinTexts([{ en: `${field} of ${file}`, es: `${field} de ${file}` }, given], ""), key);
}

function byType(repo: Rule | string, simultanea: Rule | string = BLANK): Rule {
  return choice((lookup) => lookup.text("MT518", "SFT type"), { REPO: repo, BUSE: simultanea });
}

const PORTFOLIO = input({ en: "set by §12 of C-VRF-10/2020", es: "lo fija el §12 de la C-VRF-10/2020" });
const BRANCH = input({ en: "the country, if the member is a branch", es: "el país, si el miembro es una sucursal" });
const MARGIN_CURRENCY = from("CMARGINCALC", "Ccy");
/** What one party posts the other receives, so each is given once, under the member's field. */
const INITIAL_MARGIN = from("CMARGINCALC (D-1)", "1060", "3.8");
const [VARIATION_POSTED, VARIATION_RECEIVED] = ["3.10", "3.14"].map((key) =>
  from("CMARGINCALC (D-1)", "1022 (IES, TRF)", key),
);

function excess(lookup: Lookup): number {
  lookup.shared("CCPALLOCBS", "Currency");
  return lookup.sum("CCPALLOCBS", "AssetValueExcess").toNumber();
}

const EXCESS = derived(
  { en: "sum; the flat twin of CALLOCBS", es: "suma; equivale en texto plano a CALLOCBS" },
  excess,
);

const TRANSACTION: Mapping = {
  // The repository stamps it on receipt.
  "1.1": BLANK,
  "1.2": constant(BME_CLEARING_LEI),
  "1.3": REPORTER,
  "1.4": byReporter("F", input({ en: "F or N", es: "F o N" })),
  "1.5": byReporter("CCPS", input({ en: "the member's sector", es: "el sector del miembro" })),
  "1.6": BLANK,
  "1.7": byReporter(BLANK, BRANCH),
  "1.8": byReporter(BLANK, BRANCH),
  // Whoever buys the securities in the opening leg takes the collateral.
  "1.9": choice((lookup) => lookup.text(OPENING, "Side"), {
    BUYI: byReporter("GIVE", "TAKE"),
    SELL: byReporter("TAKE", "GIVE"),
  }),
  "1.10": REPORTER,
  "1.11": OTHER_PARTY,
  "1.12": byReporter(input({ en: "the clearing member's country", es: "el país del miembro compensador" }), "ES"),
  "1.13": byReporter(BLANK, ACCOUNT_HOLDER),
  "1.14": BLANK,
  "1.15": BLANK,
  "1.16": byReporter(BLANK, MEMBER_LEI),
  "1.17": byReporter(BME_CLEARING_LEI, ACCOUNT_HOLDER),
  "1.18": BLANK,
  "2.1": cell("MT518", "UTI"),
  "2.2": byReporter(
    BLANK,
    input({ en: "the prior UTI or the platform's number", es: "el UTI previo o el número de la plataforma" }),
  ),
  "2.3": derived({ en: "its date", es: "su fecha" }, (lookup) => lookup.text("MT518", "Prepared").slice(0, 10)),
  "2.4": byType("REPO", "SBSC"),
  "2.5": constant("true"),
  "2.6": from("CALLTRADES", "TxnTm"),
  "2.7": constant(BME_CLEARING_LEI),
  "2.8": choice((lookup) => lookup.text("MT518", "Trading platform"), { BTAM: "BTAM", IBRC: "XXXX" }),
  "2.9": constant("OTHR"),
  "2.10": constant("BMECLEARINGFIXEDINCOMEGENERALCONDITIONS"),
  "2.11": BLANK,
  "2.12": from("CALLTRADES", "TxnTm"),
  "2.13": cell(OPENING, "Settlement date"),
  "2.14": cell(CLOSING, "Settlement date"),
  "2.15": BLANK,
  "2.16": BLANK,
  "2.17": BLANK,
  "2.18": constant("SPEC"),
  "2.19": byType("false"),
  "2.20": byType("TTCA"),
  "2.21": byType("false"),
  "2.22": byType("NOAP"),
  "2.23": byType(cell("MT518", "Fixed rate")),
  "2.24": constant("A004"),
  "2.37": cell(OPENING, "Cash"),
  "2.38": cell(CLOSING, "Cash"),
  "2.39": CURRENCY,
  "2.49": byType(BLANK, PRICE),
  "2.50": byType(BLANK, CURRENCY),
  "2.73": constant("false"),
  "2.74": BLANK,
  "2.75": constant("SECU"),
  "2.76": BLANK,
  "2.77": BLANK,
  "2.78": cell("MT518", "ISIN"),
  "2.79": from("CISINCODE", "CFI"),
  "2.83": cell("MT518", "Quantity"),
  "2.85": CURRENCY,
  "2.86": CURRENCY,
  "2.87": PRICE,
  "2.88": from("CMARGINCALC", "1003, 1004"),
  "2.89": constant(0),
  "2.90": from("CISINCODE", "EventTyp 216"),
  "2.91": from("CISINCODE", "MatDt"),
  "2.92": from("CISINCODE", "IssuCtry"),
  "2.93": from("CISINCODE", "EventTyp 218"),
  "2.94": from("CISINCODE", "EventTyp 219"),
  "2.95": constant("true"),
  "2.96": BLANK,
  "2.97": PORTFOLIO,
  "2.98": constant("NEWT"),
  "2.99": constant("TCTN"),
};

const MARGIN: Mapping = {
  "3.1": BLANK,
  "3.2": from("CMARGINCALC", "BizDt"),
  "3.3": constant(BME_CLEARING_LEI),
  "3.4": REPORTER,
  "3.5": REPORTER,
  "3.6": OTHER_PARTY,
  "3.7": PORTFOLIO,
  "3.8": byReporter(0, INITIAL_MARGIN),
  "3.9": MARGIN_CURRENCY,
  "3.10": byReporter(VARIATION_RECEIVED, VARIATION_POSTED),
  "3.11": MARGIN_CURRENCY,
  "3.12": byReporter(INITIAL_MARGIN, 0),
  "3.13": MARGIN_CURRENCY,
  "3.14": byReporter(VARIATION_POSTED, VARIATION_RECEIVED),
  "3.15": MARGIN_CURRENCY,
  "3.16": byReporter(0, EXCESS),
  "3.17": MARGIN_CURRENCY,
  "3.18": byReporter(EXCESS, 0),
  "3.19": MARGIN_CURRENCY,
  "3.20": input({ en: "NEWT the first time, then MARU", es: "NEWT la primera vez; después, MARU" }),
};

function onlyFor(kind: "repo" | "repo margin", mapping: Mapping): Mapping {
  return Object.fromEntries(Object.entries(mapping).map(([number, rule]) => [number, byKind({ [kind]: rule })]));
}

export const SFTR_MAPPING: Mapping = { ...onlyFor("repo", TRANSACTION), ...onlyFor("repo margin", MARGIN) };
