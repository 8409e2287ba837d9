/** `none` leaves the version, the changelog and the tag to the team's own tool. `auto` derives the bump. */
export const BUMPS = ['major', 'minor', 'patch', 'prerelease', 'none', 'auto'] as const;
export type Bump = (typeof BUMPS)[number];

export function parseBump(text: string): Bump | undefined {
  return BUMPS.find((bump) => bump === text.toLowerCase());
}
