import type { Text } from "../../engine/text";
import { type Column, findColumn, type Table, texts } from "../../formats/table";

/** An IRS file's account column and the column of the member that holds the account. */
const HOLDERS = [
  ["PositionAccount", "Member"],
  ["MarginAccount", "MarginAccountMember"],
] as const;

function holdings(table: Table): { name: string; accounts: readonly string[]; members: readonly string[] } | undefined {
  const names = table.family === "irs" && HOLDERS.find((pair) => pair.every((name) => findColumn(table, name)));
  return names ? { name: names[0], accounts: texts(table, names[0]), members: texts(table, names[1]) } : undefined;
}

/** The code without the member that an earlier load put before it. */
function bareCode(account: string, member: string): string {
  return account.startsWith(`${member}/`) ? account.slice(member.length + 1) : account;
}

/**
 * A clearer's files also hold the accounts of the members that it clears for, and two members may use one code. Such
 * accounts never offset each other, so each is renamed MEMBER/CODE.
 */
export function separateSharedAccounts(tables: readonly Table[]): { tables: readonly Table[]; warnings: Text[] } {
  const holders = new Map<string, Set<string>>();
  for (const { accounts, members } of tables.flatMap((table) => holdings(table) ?? [])) {
    for (let row = 0; row < accounts.length; row++) {
      if (row > 0 && accounts[row] === accounts[row - 1] && members[row] === members[row - 1]) continue;
      const code = bareCode(accounts[row], members[row]);
      if (code !== "" && members[row] !== "")
        holders.set(code, (holders.get(code) ?? new Set<string>()).add(members[row]));
    }
  }
  const shared = new Map([...holders].filter(([, members]) => members.size > 1));
  if (shared.size === 0) return { tables, warnings: [] };
  const renamed = tables.map((table) => {
    const held = holdings(table);
    if (!held) return table;
    const values = held.accounts.map((code, row) => (shared.has(code) ? `${held.members[row]}/${code}` : code));
    const columns = table.columns.map((column): Column =>
      column.name === held.name ? { name: held.name, type: "text", values } : column,
    );
    return { ...table, columns };
  });
  const warnings = [...shared].map(([code, members]) => {
    const names = [...members].sort().map((member) => `${member}/${code}`);
    return {
      en: `Several members have an account ${code}, so these are shown as ${names.join(", ")}`,
      es: `Varios miembros tienen una cuenta ${code}, por lo que se muestran como ${names.join(", ")}`,
    };
  });
  return { tables: renamed, warnings };
}
