/** A set of node types, written as words. The grammars name the same construct in different ways. */
export function nodeTypes(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}
