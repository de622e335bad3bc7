// Messages written from the tables of ISO Interface v1.17 alone, with only their mandatory parts. They share nothing
// with the samples or with the reader's rules.

export const SHARE = "ES0113900J37";

export function within(name: string, ...lines: string[]): string {
  return [`:16R:${name}`, ...lines, `:16S:${name}`].join("\n");
}

/** From the CCP's equity segment to a member, with no block 3. */
export function fromCcp(type: string, text: string): string {
  return `{1:F01BANKESMMXXXX0000000001}{2:O${type}1015260302BMCLESMMXC0X00000000012603021015N}{4:\n${text}\n}\n`;
}

export function toCcp(text: string): string {
  return `{1:F01BANKESMMXXXX0000000001}{2:I530BMCLESMMXC0XN}{3:{103:007}}{4:\n${text}\n-}\n`;
}

/** Each message is made one second after the one numbered before it. */
function opening(serial: number, kind: string): string[] {
  const second = String(serial).padStart(2, "0");
  return [`:20C::SEME//26030200000000${second}`, `:23G:${kind}`, `:98C::PREP//202603021015${second}`];
}

export function mt518(serial: number, side: "BUYI" | "SELL", units: string, cash: string): string {
  const [party, agent] = side === "BUYI" ? ["BUYR", "REAG"] : ["SELL", "DEAG"];
  return [
    within("GENL", ...opening(serial, "NEWM"), ":22F::TRTR//TRAD", within("LINK", `:20C::TRRF//T${serial}`)),
    within(
      "CONFDET",
      ":98A::TRAD//20260302",
      ":98A::SETT//20260304",
      ":90B::DEAL//ACTU/EUR6,",
      `:19A::SETT//${cash}`,
      `:22H::BUSE//${side}`,
      ":22H::PAYM//APMT",
      ":22F::PROC//OPEP",
      within("CONFPRTY", `:95P::${party}//BANKESMM`, ":97A::SAFE//00P"),
      within("CONFPRTY", ":95R::CLBR/BMCL/B123"),
      `:36B::CONF//UNIT/${units}`,
      `:35B:ISIN ${SHARE}`,
    ),
    within(
      "SETDET",
      ":22F::REGT/BMCL/OPEA",
      ":22F::SETR/BMCL/NONE",
      within("SETPRTY", ":95P::PSET//IBRCESMM"),
      within("SETPRTY", `:95R::${agent}/BMCL/NONE`, ":97A::SAFE//NONE"),
    ),
  ].join("\n");
}

export function balance(kind: string, units: string, cash: string): string {
  return within("SUBBAL", `:93B::${kind}//UNIT/${units}`, ":98A::PRIC//20260302", `:19A::BOOK//${cash}`);
}

export function mt535(serial: number, page: string, total: string, ...balances: string[]): string {
  return [
    within(
      "GENL",
      `:28E:${page}`,
      ...opening(serial, "NEWM"),
      ":98A::STAT//20260304",
      ":22F::SFRE/BMCL/EODX",
      ":22F::CODE//COMP",
      ":22F::STTY//ACCT",
      ":22F::STBA//TRAD",
      ":95R::ACOW/BMCL/NONE",
      ":97A::SAFE//NONE",
      ":17B::ACTI//Y",
      ":17B::CONS//N",
    ),
    within(
      "SUBSAFE",
      ":95R::ACOW/BMCL/B123",
      ":97A::SAFE//00P",
      ":94F::SAFE//NCSD/IBRCESMM",
      within("FIN", `:35B:ISIN ${SHARE}`, `:93B::AGGR/UNIT/${total}`, ...balances),
    ),
  ].join("\n");
}

export function mt538(serial: number, ...link: string[]): string {
  const movement = [":36B::ESTT//UNIT/40,", ":93A::TOBA//BLOK", ":98A::SETT//20260304"];
  return [
    within(
      "GENL",
      ":28E:1/ONLY",
      ...opening(serial, "NEWM"),
      ":69A::STAT//20260302/20260302",
      ":22F::CODE//DELT",
      ":22F::SFRE//INDA",
      ":95P::ACOW//BANKESMM",
      ":97A::SAFE//NONE",
      ":17B::ACTI//Y",
    ),
    within("FIN", `:35B:ISIN ${SHARE}`, within("SUBBAL", ":93A::FROM//AWAS", within("INPOS", ...link, ...movement))),
  ].join("\n");
}

export function mt530(serial: number, trade: string, units: string): string {
  return [
    within("GENL", ...opening(serial, "NEWM"), ":95P::ACOW//BANKESMM", ":97A::SAFE//S1"),
    within("REQD", `:20C::TRRF//${trade}`, ":22F::SETT//NPRE"),
    within("ADDINFO", `:36B::SETT//UNIT/${units}`, ":98A::EFFD//20260304"),
  ].join("\n");
}

/** Accepts the MT530 of that number, and repeats nothing of it. */
export function mt548(serial: number, request: number): string {
  const related = within("LINK", ":13A::LINK//530", opening(request, "")[0].replace("SEME", "RELA"));
  return within("GENL", ...opening(serial, "INST"), related, within("STAT", ":25D::TPRC//PACK"));
}

export function mt598(subType: string, ...lines: string[]): string {
  return `:20:2603020000000099\n:12:${subType}\n:77E:${lines.join("\n")}`;
}
