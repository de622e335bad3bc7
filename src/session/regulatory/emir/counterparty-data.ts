// I-GEN-02/2021, §1: counterparty data, fields 1.1 to 1.35.
import { Decimal } from "../../../engine/decimal";
import type { Text } from "../../../engine/text";
import { BME_CLEARING_LEI } from "../../../formats/emir/identifiers";
import { contractsHeld } from "../listed-records";
import type { Lookup } from "../lookup";
import { MEMBER_LEI } from "../member";
import {
  BLANK,
  byKind,
  byReporter,
  cell,
  choice,
  constant,
  derived,
  firstOf,
  input,
  type Mapping,
  type Rule,
} from "../rule";
import { byLevel, everyContract, fromCircular, irsProduct } from "./terms";

const SETTLEMENT = "CACCOUNTSETTL T-1";
const BUYER = byReporter("S", "B");
const SELLER = byReporter("B", "S");
const IF_POSITIVE: Text = { en: "if above zero, else 0", es: "si es mayor que cero; si no, 0" };
const IF_NEGATIVE: Text = { en: "its size if below zero, else 0", es: "su importe si es menor que cero; si no, 0" };

function positionSide(lookup: Lookup): string {
  lookup.rows("own", "ShortPosition");
  return String(Math.sign(contractsHeld(lookup.rows("own", "LongPosition")[0])));
}

const sideOf = (source: string) => (lookup: Lookup) => lookup.text(source, "Side");

/** For a basis swap the instruction turns the sides of CTRADES round. */
const IRS_SIDE = choice(
  irsProduct,
  { BSW: choice(sideOf("trade"), { 1: SELLER, 2: BUYER }) },
  choice(sideOf("trade"), { 1: BUYER, 2: SELLER }),
);

/** Amounts of different currencies are never added. */
function settled(lookup: Lookup, column: string): Decimal {
  lookup.shared(SETTLEMENT, "Currency");
  return lookup.sum(SETTLEMENT, column);
}

/** From the previous session's file or, without it, from the day's own "D-1" column. */
function irsBefore(column: string, how: Text, use: (amount: Decimal) => Decimal): Rule {
  return firstOf(
    derived(how, (lookup) => use(lookup.decimal("CTOTALINITIALMARGIN T-1", column)).toNumber()),
    derived(how, (lookup) => use(lookup.decimal("CTOTALINITIALMARGIN", `${column} D-1`)).toNumber()),
  );
}

/** Collateral is reported for positions and for IRS accounts, never for a trade. */
function collateral(listed: Rule | string | number, irs: Rule | string | number = listed): Rule {
  return byKind({ "listed position": listed, "IRS account": irs });
}

const INITIAL_MARGIN = collateral(
  derived({ en: "sum", es: "suma" }, (lookup) => settled(lookup, "InitialMargin").toNumber()),
  irsBefore(
    "Initial Margin",
    {
      en: "the field that the instruction names, without add-ons",
      es: "el campo que cita la instrucción, sin recargos",
    },
    (amount) => amount,
  ),
);

function variationMargin(sign: 1 | -1): Rule {
  const [how, part] = [sign > 0 ? IF_POSITIVE : IF_NEGATIVE, (amount: Decimal) => Decimal.max(0, amount.times(sign))];
  const listed = derived(how, (lookup) => part(settled(lookup, "VariationMargin")).toNumber());
  return byReporter(collateral(0), collateral(listed, irsBefore("VM", how, part)));
}

const EXCESS = collateral(
  derived(
    { en: "pledged less required, if above zero", es: "lo aportado menos lo exigido, si es mayor que cero" },
    (lookup) =>
      Decimal.max(0, settled(lookup, "InitialMarginPledged").minus(settled(lookup, "InitialMargin"))).toNumber(),
  ),
  0,
);

const CURRENCY = collateral(
  { kind: "mapped", read: (lookup) => lookup.shared(SETTLEMENT, "Currency") },
  cell("CTOTALINITIALMARGIN", "Currency"),
);

export const COUNTERPARTY_DATA: Mapping = {
  // The repository stamps it on receipt.
  "1.1": BLANK,
  "1.2": byReporter(BME_CLEARING_LEI, MEMBER_LEI),
  "1.3": constant("LEI"),
  "1.4": byReporter(MEMBER_LEI, BME_CLEARING_LEI),
  "1.5": byReporter(input({ en: "the clearing member's country", es: "el país del miembro compensador" }), "ES"),
  "1.6": byReporter(BLANK, input({ en: "the member's sector", es: "el sector del miembro" })),
  "1.7": byReporter("C", input({ en: "F, N or O", es: "F, N u O" })),
  "1.8": input({ en: "the instruction gives no rule", es: "la instrucción no da ninguna regla" }),
  "1.9": BLANK,
  "1.10": BLANK,
  "1.11": constant("LEI"),
  "1.12": byReporter(BME_CLEARING_LEI, MEMBER_LEI),
  "1.13": constant("P"),
  "1.14": byLevel(
    choice(sideOf("own"), { 1: BUYER, 2: SELLER }),
    choice(positionSide, { "1": BUYER, "-1": SELLER }),
    IRS_SIDE,
  ),
  "1.15": BLANK,
  "1.16": BLANK,
  "1.17": byLevel(
    BLANK,
    fromCircular(11),
    derived({ en: "from the reporter's side", es: "desde el lado de quien notifica" }, (lookup) =>
      lookup.decimal("COPINIRSFRA", "Trade NPV").times(lookup.sign).toNumber(),
    ),
  ),
  "1.18": byLevel(BLANK, fromCircular(11), cell("trade", "Settlement Currency")),
  "1.19": byLevel(BLANK, fromCircular(11), fromCircular(11)),
  "1.20": everyContract("C"),
  "1.21": collateral(byReporter("U", "OC")),
  "1.22": choice((lookup) => lookup.record.kind, { "listed trade": BLANK }, "Y"),
  "1.23": choice((lookup) => lookup.record.kind, { "listed trade": BLANK }, fromCircular(12)),
  "1.24": byReporter(collateral(0), INITIAL_MARGIN),
  "1.25": CURRENCY,
  "1.26": variationMargin(-1),
  "1.27": CURRENCY,
  "1.28": byReporter(INITIAL_MARGIN, collateral(0)),
  "1.29": CURRENCY,
  "1.30": variationMargin(1),
  "1.31": CURRENCY,
  "1.32": byReporter(collateral(0), EXCESS),
  "1.33": CURRENCY,
  "1.34": byReporter(EXCESS, collateral(0)),
  "1.35": CURRENCY,
};
