import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { folderOf, foldersAbove, nameOf } from '../../../base/paths.js';
import { parseJson } from '../../../base/text/json.js';
import { parseYaml } from '../../../base/yaml/document.js';
import type { Size } from '../../../domain/version.js';
import type { Tree } from '../../../systems/git/tree.js';

const globs = z.array(z.string());
const manifestSchema = z
  .object({
    name: z.string().optional(),
    version: z.string().optional(),
    private: z.boolean().optional(),
    workspaces: z
      .union([globs, z.object({ packages: globs }).transform(({ packages }) => packages)])
      .optional(),
  })
  .catch({});
const pnpmSchema = z.object({ packages: globs.optional() });
const settingsSchema = z
  .object({
    ignore: globs.optional(),
    privatePackages: z.union([z.boolean(), z.object({ version: z.boolean().optional() })]).optional(),
  })
  .catch({});

const SETTINGS = '.changeset/config.json';
const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

/** The packages by folder. One that changesets does not version has no name here. */
async function packagesIn(tree: Tree): Promise<Map<string, string | undefined>> {
  const manifests = (await tree.paths()).filter((path) => nameOf(path) === 'package.json');
  const texts = await tree.read([...manifests, SETTINGS, PNPM_WORKSPACE]);
  const manifestAt = (path: string) => manifestSchema.parse(parseJson(texts.get(path) ?? ''));
  const pnpm = parseYaml(Buffer.from(texts.get(PNPM_WORKSPACE) ?? ''), pnpmSchema);
  const workspaces = (pnpm.faults ? undefined : pnpm.value.packages) ??
    manifestAt('package.json').workspaces ?? ['.'];
  const isMember = globMatcher(workspaces.map((glob) => `${glob.replace(/\/$/, '')}/package.json`));

  const { ignore = [], privatePackages = true } = settingsSchema.parse(parseJson(texts.get(SETTINGS) ?? ''));
  const versionsPrivate =
    typeof privatePackages === 'boolean' ? privatePackages : privatePackages.version !== false;
  const isIgnored = globMatcher(ignore);
  return new Map(
    manifests.filter(isMember).map((path) => {
      const { name, version, private: isPrivate } = manifestAt(path);
      const isVersioned = name && version && !isIgnored(name) && (versionsPrivate || !isPrivate);
      return [folderOf(path), isVersioned ? name : undefined];
    }),
  );
}

/** A changeset for the packages that hold the changed files. If none does, it is empty, which changesets allows. */
export async function changesetFor(
  tree: Tree,
  changed: string[],
  size: Size,
  summary: string,
): Promise<string> {
  const packages = await packagesIn(tree);
  const names = changed.flatMap((path) => {
    const folder = foldersAbove(path).find((each) => packages.has(each));
    return (folder === undefined ? undefined : packages.get(folder)) ?? [];
  });
  const lines = [...new Set(names)].sort().map((name) => `${JSON.stringify(name)}: ${size}\n`);
  return `---\n${lines.join('')}---\n\n${summary}\n`;
}
