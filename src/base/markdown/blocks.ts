type Block = string | false | undefined;

/** Joins blocks with blank lines, leaving out the absent ones. */
export function blocks(...parts: Block[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function section(heading: string, content: Block): string {
  return content ? `### ${heading}\n\n${content}` : '';
}

export function list(items: string[]): string {
  return items.map((item) => `- ${item.replaceAll('\n', '\n  ')}`).join('\n');
}

/** Cells must already be Markdown. A bar would end its cell even inside code, so it is escaped here. No rows give no table. */
export function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

/** Keeps the first `most` items, and adds a last item that says how many were cut. */
export function atMost(most: number, items: string[]): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
}
