// Some organisations refuse every action that is not named by its commit.
import { readFile } from 'node:fs/promises';

const PINS = new URL('./toolchain-pins/action.yml', import.meta.url);
const PINNED_ACTION = /uses: (?<name>\S+)@[0-9a-f]{40} # v?(?<major>\d+)\..*/g;

/** Replaces `uses: name@vN` by a commit of that major version, wherever one is known. */
export async function withPinnedActions(yaml: string): Promise<string> {
  const pins = new Map<string, string>();
  for (const { 0: pinned, groups } of (await readFile(PINS, 'utf8')).matchAll(PINNED_ACTION))
    pins.set(`uses: ${groups?.name}@v${groups?.major}`, pinned);
  return yaml.replace(/uses: \S+$/gm, (unpinned) => pins.get(unpinned) ?? unpinned);
}
