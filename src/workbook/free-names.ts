const SHEET_NAME_LENGTH = 31;
const HEADER_LENGTH = 240;

/** Hands out names that nothing has yet. Excel ignores case in all of them. */
export class FreeNames {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(Array.from(taken, (name) => name.toLowerCase()));
  }

  /** `ending` survives when a long name is cut. */
  sheet(wanted: string, ending: string = ""): string {
    const legal = wanted.replace(/[[\]/\\:*?'\p{Cc}]/gu, " ").trim() || "Sheet";
    // Excel keeps this one name for itself.
    this.taken.add("history");
    return this.take((copy) => {
      const tail = ending + (copy > 1 ? ` (${copy})` : "");
      return legal.slice(0, SHEET_NAME_LENGTH - tail.length).trimEnd() + tail;
    });
  }

  /** A defined name or a table's name: they share one scope. */
  identifier(wanted: string): string {
    return this.take((copy) => wanted.replace(/\W+/g, "_") + (copy > 1 ? `_${copy}` : ""));
  }

  header(wanted: string): string {
    const legal = wanted.replace(/\p{Cc}/gu, " ").slice(0, HEADER_LENGTH);
    return this.take((copy) => (legal.trim() || "Column") + (copy > 1 ? ` (${copy})` : ""));
  }

  private take(candidate: (copy: number) => string): string {
    let copy = 1;
    while (this.taken.has(candidate(copy).toLowerCase())) copy++;
    this.taken.add(candidate(copy).toLowerCase());
    return candidate(copy);
  }
}
