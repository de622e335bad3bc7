// I-GEN-02/2021, §2a to §2e and §2k: the contract and the transaction, fields 2.1 to 2.38, 2.93 and 2.94.
import { Decimal } from "../../../engine/decimal";
import { BME_CLEARING_LEI } from "../../../formats/emir/identifiers";
import type { Lookup } from "../lookup";
import { BLANK, byKind, cell, choice, derived, firstOf, type Mapping, type Rule } from "../rule";
import {
  absolute,
  byLevel,
  byMarket,
  bySegment,
  byUnderlying,
  dateAt,
  everyContract,
  fromCircular,
  irsProduct,
  utc,
} from "./terms";

const BONO_ISIN = "ES0SBN110007";
const CURRENCY = cell("CCONTRTYP", "Currency");
const MATURITY = cell("CCONTRACTS", "MaturityDate");
const POSITION_TIME = dateAt("own", "SessionDate", "23:59:00");
const UNDERLYING = cell("CCONTRGRP, CCONTRACTS", "ISINCode");

export const LISTED_PRICE: Rule = byLevel(cell("own", "Price"), cell("CCONTRSTAT", "SettlPrice"), BLANK);

const CLEARING_TIME = byLevel(
  utc("own", "RegDate", "RegTime"),
  POSITION_TIME,
  firstOf(utc("CTRADES", "Register Timestamp"), utc("COPINIRSFRA", "RegTimestamp")),
);

/** Only the Bono future is quoted in percent. */
function byPriceNotation(percent: Rule | string, units: Rule | string): Rule {
  return byMarket({ energy: units, fx: units }, byUnderlying({ bond: percent }, units));
}

/** The instruction copies this from CCPPOSITIONEMIR, which is itself a report: we go back to the position. */
function contractsHeld(lookup: Lookup): Decimal {
  const side = (column: string): Decimal => new Decimal(lookup.optional("own", column) ?? 0);
  return side("LongPosition").minus(side("ShortPosition")).abs();
}

function effectiveDate(column: string): Rule {
  return derived({ en: "the later of the two", es: "la posterior de las dos" }, (lookup) => {
    const [session, start] = [lookup.text("COPINIRSFRA", "rptSessionDate"), lookup.text("COPINIRSFRA", column)];
    return session > start ? session : start;
  });
}

/** A swap that CTRADES closes was netted or cancelled in the session. One that is still open has no such row. */
function closedOrOpen(lookup: Lookup): string {
  if (!lookup.record.sources.CTRADES) return "O";
  const events = lookup.rows("CTRADES", "Open-close indicator");
  return events.some((row) => row.text("Open-close indicator") === "C") ? "C" : "O";
}

export const CONTRACT_DATA: Mapping = {
  "2.1": bySegment(
    byMarket(
      { fx: "FU" },
      choice((lookup) => lookup.text("CCONTRTYP", "SecurityType"), { F: "FU", O: "OP", W: "SW" }),
    ),
    byKind({ swap: "SW", FRA: "FR" }),
  ),
  "2.2": bySegment(
    choice((lookup) => lookup.record.segment, { C7: "CO", CD: "CU", C2: byUnderlying({ bond: "IR" }, "EQ") }),
    "IR",
  ),
  "2.3": everyContract("C"),
  "2.4": bySegment(
    cell("CCONTRTYP", "CFICode"),
    choice(irsProduct, { OIS: "SRHCSC", ZCS: "SRZCSC", CSW: "SRXXSC", BSW: "SRAXSC", FRA: "JRIXFC" }),
  ),
  "2.5": bySegment("I", BLANK),
  "2.6": bySegment(cell("CCONTRACTS", "ISINCode"), BLANK),
  "2.7": bySegment(byMarket({ energy: BLANK, fx: "I" }, byUnderlying({ bond: "I", index: "X" }, "I")), BLANK),
  "2.8": bySegment(
    byMarket({ energy: UNDERLYING, fx: UNDERLYING }, byUnderlying({ bond: BONO_ISIN }, UNDERLYING)),
    BLANK,
  ),
  "2.9": bySegment(byMarket({ fx: cell("CCONTRTYP", "BaseCurrency") }, CURRENCY), cell("trade", "Currency1")),
  "2.10": bySegment(byMarket({ fx: CURRENCY }, BLANK), BLANK),
  "2.11": bySegment(
    byMarket({ fx: cell("CCONTRTYP", "SettlCurrency") }, CURRENCY),
    cell("trade", "Settlement Currency"),
  ),
  "2.12": byLevel(
    cell("own", "UTI"),
    cell("CCPPOSITIONEMIR", "UTI"),
    firstOf(cell("CTRADES", "UTI"), cell("COPINIRSFRA", "UTI-CCP")),
  ),
  "2.13": byLevel(
    { kind: "mapped", read: (lookup) => lookup.text("own", "InitialTradeID") },
    BLANK,
    cell("trade", "Approved Trade Source Trade Id - BETA"),
  ),
  "2.14": BLANK,
  "2.15": bySegment(
    choice((lookup) => lookup.record.segment, { C2: "XMRV", CD: "XMXF", C7: "XMPW" }),
    "XXXX",
  ),
  "2.16": byLevel("N", "Y", fromCircular(9)),
  "2.17": bySegment(LISTED_PRICE, "999999999999.9999"),
  "2.18": bySegment(byPriceNotation("P", "U"), "X"),
  "2.19": byLevel(byPriceNotation(BLANK, cell("own", "Currency")), byPriceNotation(BLANK, CURRENCY), BLANK),
  "2.20": byLevel(
    absolute("own", "GrossTradeAmt"),
    derived({ en: "contracts × price × multiplier", es: "contratos × precio × multiplicador" }, (lookup) =>
      contractsHeld(lookup)
        .times(lookup.decimal("CCONTRSTAT", "SettlPrice"))
        .times(lookup.decimal("CCONTRTYP", "PriceMultiplier"))
        .abs()
        .toNumber(),
    ),
    absolute("trade", "Notional1"),
  ),
  "2.21": bySegment(cell("CCONTRTYP", "PriceMultiplier"), 1),
  "2.22": byLevel(
    cell("own", "Quantity"),
    derived({ en: "net contracts", es: "contratos netos" }, (lookup) => contractsHeld(lookup).toNumber()),
    1,
  ),
  "2.23": bySegment(
    0,
    derived({ en: "sum, from the reporter's side", es: "suma, desde el lado de quien notifica" }, (lookup) =>
      lookup.sum("CCONSIDERATIONS", "Amount").times(lookup.sign).toNumber(),
    ),
  ),
  "2.24": bySegment(cell("CCONTRTYP", "SettMethod"), "C"),
  "2.25": byLevel(
    utc("own", "ExecutionDate", "ExecutionTime"),
    POSITION_TIME,
    firstOf(utc("CTRADES", "Initial trading date time"), utc("COPINIRSFRA", "Initial trading date time")),
  ),
  "2.26": bySegment(
    cell("own", "SessionDate"),
    byKind({ swap: effectiveDate("Effective Date 1"), FRA: effectiveDate("FRA Effective Date") }),
  ),
  "2.27": bySegment(MATURITY, cell("trade", "Maturity Date")),
  "2.28": bySegment(BLANK, choice(closedOrOpen, { C: cell("CTRADES", "rptSessionDate") }, BLANK)),
  "2.29": bySegment(
    MATURITY,
    derived({ en: "each date once", es: "cada fecha una vez" }, (lookup) => {
      lookup.value("CCOUPONS", "Payment date");
      return lookup.dates("CCOUPONS", "Payment date").join(" ");
    }),
  ),
  "2.30": BLANK,
  "2.31": BLANK,
  "2.32": CLEARING_TIME,
  "2.33": everyContract("E"),
  "2.34": bySegment("N", "Y"),
  "2.35": everyContract("Y"),
  "2.36": CLEARING_TIME,
  "2.37": everyContract(BME_CLEARING_LEI),
  "2.38": everyContract("N"),
  "2.93": fromCircular(6),
  "2.94": byLevel("T", "P", "T"),
};
