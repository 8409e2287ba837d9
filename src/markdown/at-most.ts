/** The first items of a list, and one more that counts the rest. */
export function atMost(most: number, items: string[]): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
}
