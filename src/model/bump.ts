export const BUMPS = ['major', 'minor', 'patch'] as const;
export type Bump = (typeof BUMPS)[number];

export function parseBump(text: string): Bump | undefined {
  return BUMPS.find((bump) => bump === text.toLowerCase());
}
