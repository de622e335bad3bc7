export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** Some platforms pass an empty cell as 0, so a row of nothing but blanks and zeros is padding. */
export function isPadding(cells: readonly unknown[]): boolean {
  return cells.every((cell) => isBlank(cell) || cell === 0);
}
