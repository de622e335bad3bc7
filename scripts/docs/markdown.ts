function escaped(cell: string): string {
  return cell.replaceAll("|", "\\|").replaceAll("\n", " ");
}

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(escaped).join(" | ")} |`;
  return [line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n");
}

export function generatedPage(title: string, source: string, paragraphs: readonly string[]): string {
  return `${[`<!-- Written by \`npm run docs\` from ${source}. -->`, `# ${title}`, ...paragraphs].join("\n\n")}\n`;
}
