// ISO Interface v1.17, §5 to §11: every message's blocks and fields, in the interface's order.
import { block, field, type FieldRule, optional, repeating, type Rule } from "./message-rule";
import {
  amount,
  bic,
  code,
  date,
  fixed,
  ISIN,
  lines,
  messageFunction,
  NOTICE,
  PAGE,
  party,
  period,
  prefixed,
  PRICE,
  quantity,
  rate,
  text,
  timestamp,
  withQualifier,
} from "./notation";

const PARTY = "95R|95P";
const REFERENCE = field("20C", "SEME", text("Message reference", 16));
const PREPARED = field("98C", "PREP", timestamp("Prepared"));
const PARTICIPANT = field(PARTY, "ACOW", party("Settlement participant"));
const SETTLEMENT_ACCOUNT = field("97A", "SAFE", text("Settlement account", 35));
const POSITION_ACCOUNT = field("97A", "SAFE", text("Position account", 35));
const SECURITY = field("35B", "", ISIN);
const TRADE = field("20C", "TRRF", text("Trade", 16));
const SETTLEMENT_DATE = field("98A", "SETT", date("Settlement date"));
const PAYMENT = field("22H", "PAYM", code("Payment", "APMT", "FREE"));
const SFT_TYPE = code("SFT type", "BUSE", "REPO", "NONE");
const HOLD_OR_RELEASE = code("Hold or release", "NPRE", "YPRE");

const cash = (qualifier: string): FieldRule => field("19A", qualifier, amount("Cash", "Currency"));
const link = (qualifier: string, name: string): Rule =>
  optional(block("LINK", field("20C", qualifier, text(name, 16))));

/** ISO Interface §5: a trade registered at the CCP. */
const MT518: Rule[] = [
  block(
    "GENL",
    REFERENCE,
    field("23G", "", messageFunction("NEWM", "PREA")),
    PREPARED,
    field("22F", "TRTR", code("Transaction type")),
    block("LINK", TRADE),
    link("RELA", "Previous trade"),
    link("COMM", "Initial trade"),
    link("PROG", "Order number"),
    link("MAST", "Market order"),
  ),
  block(
    "CONFDET",
    field("98A", "TRAD", date("Trade date")),
    SETTLEMENT_DATE,
    field("90A|90B", "DEAL", PRICE),
    optional(field("94B", "TRAD", prefixed("EXCH/", text("Trading platform", 30)))),
    cash("SETT"),
    field("22H", "BUSE", code("Side", "BUYI", "SELL")),
    PAYMENT,
    field("22F", "PROC", code("Position indicator", "OPEP", "CLOP")),
    block(
      "CONFPRTY",
      field(PARTY, "BUYR|SELL", party("Member")),
      POSITION_ACCOUNT,
      optional(
        field(
          "70E",
          "DECL",
          lines(["Client reference", "External reference"], 4, ([client, ...rest]) => [client, rest.join(" ")]),
        ),
      ),
      optional(field("22F", "TRCA", code("Capacity"))),
    ),
    block("CONFPRTY", field(PARTY, "CLBR", party("Clearing member"))),
    optional(block("CONFPRTY", field(PARTY, "INBR", party("Trading member")))),
    // Mandatory in ISO Interface §5.1.2, but §5.2 says that some CCP trades leave it out.
    optional(field("36B", "CONF", quantity("Quantity", "unsigned"))),
    SECURITY,
    optional(block("FIA", optional(field("92A", "INTR", rate("Fixed rate"))))),
    optional(
      field(
        "70E",
        "TPRO",
        lines(["UTI"], 4, (parts) => [parts.join("")]),
      ),
    ),
  ),
  block(
    "SETDET",
    field("22F", "REGT", code("Trade type")),
    field("22F", "SETR", code("Instruction type")),
    optional(field("22F", "SETS", code("Settlement cycle"))),
    optional(field("22F", "REPT", SFT_TYPE)),
    block(
      "SETPRTY",
      field("95P", "PSET", bic("Settlement place")),
      optional(field("20C", "PROC", text("CSD instruction", 16))),
      optional(
        field(
          "70D",
          "REGI",
          lines(["Corporate action"], 4, (parts) => [parts.join(" ")]),
        ),
      ),
    ),
    block("SETPRTY", field(PARTY, "REAG|DEAG", party("Settlement participant")), SETTLEMENT_ACCOUNT),
    optional(block("AMT", field("19A", "EXEC", amount("Brokerage", "Brokerage currency")))),
  ),
  optional(block("REPO", field("20C", "REPO", text("Common reference", 16)))),
];

/** ISO Interface §6: outstanding balances. A row is a SUBBAL block, or a BREAK block within the other balances. */
const MT535: Rule[] = [
  block(
    "GENL",
    field("28E", "", PAGE),
    REFERENCE,
    field("23G", "", messageFunction("NEWM")),
    PREPARED,
    field("98A", "STAT", date("Settlement date")),
    field("22F", "SFRE", code("Frequency", "ITDX", "EODX")),
    field("22F", "CODE", fixed("COMP")),
    field("22F", "STTY", fixed("ACCT")),
    field("22F", "STBA", fixed("TRAD")),
    PARTICIPANT,
    SETTLEMENT_ACCOUNT,
    field("17B", "ACTI", fixed("Y")),
    field("17B", "CONS", fixed("N")),
  ),
  repeating(
    block(
      "SUBSAFE",
      field(PARTY, "ACOW", party("Clearing member")),
      POSITION_ACCOUNT,
      field("94F", "SAFE", prefixed("NCSD/", bic("Settlement place"))),
      repeating(
        block(
          "FIN",
          SECURITY,
          field("93B", "AGGR", quantity("Total securities", "signed")),
          optional(block("FIA", field("22F", "FORM", SFT_TYPE))),
          optional(
            repeating(
              block(
                "SUBBAL",
                field("93B", "PENR|PEND|BLOK|PECA|PEDA", withQualifier("Balance", quantity("Quantity", "signed"))),
                optional(field("98A", "PRIC", date("Trade date"))),
                optional(cash("BOOK")),
              ),
            ),
          ),
          optional(
            repeating(
              block(
                "SUBBAL",
                // With no BREAK block, the row keeps OTHR as its kind of balance.
                field("93B", "OTHR", withQualifier("Balance", quantity("Total of other balances", "signed"))),
                optional(
                  repeating(
                    block(
                      "BREAK",
                      field("13B", "LOTS", text("Balance", 30)),
                      optional(field("93B", "LOTS", quantity("Quantity", "signed"))),
                      optional(field("98A", "LOTS", date("Trade date"))),
                      optional(cash("BOOK")),
                    ),
                  ),
                ),
              ),
            ),
          ),
        ),
      ),
    ),
  ),
];

/** ISO Interface §7: the available and held securities of a trade. A row is one INPOS block. */
const MT538: Rule[] = [
  block(
    "GENL",
    field("28E", "", PAGE),
    REFERENCE,
    field("23G", "", messageFunction("NEWM")),
    PREPARED,
    field("69A", "STAT", period("Start date", "End date")),
    field("22F", "CODE", fixed("DELT")),
    field("22F", "SFRE", fixed("INDA")),
    PARTICIPANT,
    SETTLEMENT_ACCOUNT,
    field("17B", "ACTI", fixed("Y")),
  ),
  repeating(
    block(
      "FIN",
      SECURITY,
      repeating(
        block(
          "SUBBAL",
          field("93A", "FROM", code("Balance from")),
          repeating(
            block(
              "INPOS",
              link("PCTI", "Trade"),
              field("36B", "ESTT", quantity("Quantity", "unsigned")),
              optional(cash("COMT")),
              field("93A", "TOBA", code("Balance", "AVAI", "BLOK")),
              SETTLEMENT_DATE,
            ),
          ),
        ),
      ),
    ),
  ),
];

/** ISO Interface §8: a member's request to hold or release a sale. */
const MT530: Rule[] = [
  block("GENL", REFERENCE, field("23G", "", messageFunction("NEWM")), PREPARED, PARTICIPANT, SETTLEMENT_ACCOUNT),
  block("REQD", TRADE, optional(field("22F", "SETT", HOLD_OR_RELEASE))),
  block(
    "ADDINFO",
    field("36B", "SETT", quantity("Quantity", "unsigned")),
    field("98A", "EFFD", date("Settlement date")),
  ),
];

/** ISO Interface §9: the CCP's answer to an MT530. */
const MT548: Rule[] = [
  block(
    "GENL",
    REFERENCE,
    field("23G", "", messageFunction("INST")),
    PREPARED,
    block("LINK", field("13A", "LINK", text("Related type", 3)), field("20C", "RELA", text("Related reference", 16))),
    link("TRRF", "Trade"),
    block("STAT", field("25D", "TPRC", code("Status", "PACK", "REJT")), {
      ...block(
        "REAS",
        // ISO Interface §9.1.1 prints REJC and §9.2 REJT.
        field("24B", "REJC|REJT", fixed("NARR")),
        optional(
          field(
            "70D",
            "REAS",
            lines(["Reason"], 2, (parts) => [parts.join(" ")]),
          ),
        ),
      ),
      optional: true,
      joins: true,
    }),
  ),
  optional(
    block(
      "SETTRAN",
      SECURITY,
      field("36B", "SETT", quantity("Quantity", "unsigned")),
      optional(cash("SETT")),
      PARTICIPANT,
      SETTLEMENT_ACCOUNT,
      field("22F", "SETR", HOLD_OR_RELEASE),
      field("22H", "REDE", code("Delivery or receipt", "DELI", "RECE")),
      PAYMENT,
      SETTLEMENT_DATE,
      optional(field("98A", "TRAD", date("Trade date"))),
      block("SETPRTY", field(PARTY, "BUYR|SELL", party("Member")), POSITION_ACCOUNT),
    ),
  ),
];

/** ISO Interface §10 and §11: supervision information (sub-type 598), or notice of a message not accepted (001). */
const MT598: Rule[] = [
  field("20", "", text("Message reference", 16)),
  field("12", "", code("Sub-type", "598", "001")),
  field("77E", "", NOTICE),
];

export const MESSAGES: Readonly<Record<string, readonly Rule[]>> = { MT518, MT535, MT538, MT530, MT548, MT598 };
