import { posix } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { folderOf, foldersAbove, isProductCode, isSource } from '../../../base/paths.js';
import type { Config } from '../../../domain/config/config.js';
import type { Observation } from '../../../domain/findings/finding.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { filesHolding } from '../../../systems/git/grep.js';
import { isReferenceDoc } from '../../runtime/reference-docs.js';
import { openChange } from '../change.js';
import type { Change, Rule } from '../rule.js';

/** A link's target as a path from the top, or what a code span holds. */
interface Mention {
  kind: 'link' | 'code';
  text: string;
  line: number;
}

/** A record of a decision says how things were, and is not brought up to date. */
const HISTORY = /(?:^|\/)(?:adr|decisions)(?:\/|\.md$)/i;
const DEFINITION =
  /^(?:export (?:default )?(?:async )?(?:function\*?|class|const|interface|type|enum)|(?:async )?def|class|func|type|pub (?:fn|struct|enum|trait)) (\w{4,})/;

function targetOf(url: string, doc: string): string | undefined {
  const [path = ''] = url.split(/[#?]/);
  if (!path || /^(?:[a-z][a-z\d+.-]*:|\/\/)|[{<$]/i.test(path)) return undefined;
  const decoded = path.replace(/(?:%[0-7][\da-f])|(?:%[c-f][\da-f](?:%[89ab][\da-f])+)/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  );
  const target = posix.join(path.startsWith('/') ? '' : folderOf(doc), decoded).replace(/^\/|\/$/g, '');
  // A link that climbs out of the repository goes to one of GitHub's pages.
  return /^\.{0,2}(?:\/|$)/.test(target) ? undefined : target;
}

function mentionsIn(doc: string, markdown: string): Mention[] {
  const mentions: Mention[] = [];
  visit(fromMarkdown(markdown), (node) => {
    const line = node.position?.start.line ?? 1;
    const target = 'url' in node && targetOf(node.url, doc);
    if (target) mentions.push({ kind: 'link', text: target, line });
    if (node.type === 'inlineCode')
      mentions.push({ kind: 'code', text: node.value.replace(/^\.\/|\/$|\(\)$|:\d+$/g, ''), line });
  });
  return mentions;
}

function withFolders(paths: string[]): Set<string> {
  const folders = [...new Set(paths.map(folderOf))].flatMap(foldersAbove);
  return new Set([...paths, ...folders.map((folder) => folder.slice(0, -1))]);
}

/** Those of the names whose definition the change takes away, and that no code has any more. */
async function vanishedNames({ git, to, files }: Change, mentioned: Set<string>): Promise<Set<string>> {
  const defined = ({ path, removed }: ChangedFile) =>
    isSource(path) ? removed.flatMap(({ text }) => DEFINITION.exec(text)?.[1] ?? []) : [];
  const names = [...new Set(files.flatMap(defined))].filter((name) => mentioned.has(name));
  const holders = await filesHolding(git, to, names);
  return new Set(names.filter((name) => holders.get(name)?.some(isSource) === false));
}

/** A doc that names most folders beside a new one is a map of them, and now has a gap. */
function unmappedFolders(path: string, text: string, fresh: string[], old: Set<string>): Observation[] {
  const names = new Set(text.match(/[\w.-]+(?=\/)|(?<=\/)[\w-]+/g));
  const isNamed = (folder: string) => names.has(posix.basename(folder));
  return fresh.flatMap((folder): Observation[] => {
    const siblings = [...old].filter((other) => posix.dirname(other) === posix.dirname(folder));
    const named = siblings.filter(isNamed);
    if (isNamed(folder) || named.length < Math.max(2, siblings.length / 2)) return [];
    return [
      {
        rule: 'stale-doc',
        severity: 'LOW',
        path,
        summary: `${path} describes the folders beside ${folder}, but not that new one.`,
        fix: 'Say what it is for.',
      },
    ];
  });
}

async function freshness(change: Change): Promise<Observation[]> {
  const { files, before, after, config } = change;
  const isReference = isReferenceDoc(config);
  const [oldPaths, paths] = await Promise.all([before.paths(), after.paths()]);
  const docs = await after.read(paths.filter((path) => isReference(path) || /^readme\.md$/i.test(path)));
  const [was, is] = [withFolders(oldPaths), withFolders(paths)];
  const changed = new Map(files.map((file) => [file.path, file]));
  const oldDocs = await before.read([...docs.keys()].flatMap((path) => changed.get(path)?.oldPath ?? []));
  const mentions = new Map([...docs].map(([path, text]) => [path, mentionsIn(path, text)]));
  const vanished = await vanishedNames(
    change,
    new Set([...mentions.values()].flat().map(({ text }) => text)),
  );
  const renamed = new Map(
    files.filter(({ path, oldPath }) => path !== oldPath).map(({ path, oldPath }) => [oldPath, path]),
  );

  const codeFolders = (all: string[]) =>
    new Set(all.filter(isProductCode).flatMap(foldersAbove).filter(Boolean));
  const oldFolders = codeFolders(oldPaths);
  const fresh = [
    ...codeFolders(files.filter(({ status }) => status === 'added').map(({ path }) => path)),
  ].filter((folder) => !was.has(folder.slice(0, -1)));

  return [...docs].flatMap(([path, text]) => {
    const oldPath = changed.get(path)?.oldPath;
    const earlier =
      oldPath === undefined ? (mentions.get(path) ?? []) : mentionsIn(oldPath, oldDocs.get(oldPath) ?? '');
    const wasBroken = new Set(
      earlier
        .filter(({ kind, text: target }) => kind === 'link' && !was.has(target))
        .map(({ text: target }) => target),
    );
    const faults = (mentions.get(path) ?? []).flatMap(({ kind, text: target, line }): Observation[] => {
      const fix = renamed.has(target) ? `Point it to ${renamed.get(target)}.` : 'Correct the doc.';
      const place = { severity: 'MEDIUM', path, line, proof: target, fix } as const;
      if (kind === 'link') {
        const isBroken = ![target, `${target}.md`].some((each) => is.has(each)) && !wasBroken.has(target);
        return isBroken
          ? [{ ...place, rule: 'broken-link', summary: `${path} links to ${target}, which does not exist.` }]
          : [];
      }
      const isGone = (/[./]/.test(target) && was.has(target) && !is.has(target)) || vanished.has(target);
      return isGone && !HISTORY.test(path)
        ? [
            {
              ...place,
              rule: 'stale-doc',
              summary: `${path} still names ${target}, which this change takes away.`,
            },
          ]
        : [];
    });
    return [...faults, ...(HISTORY.test(path) ? [] : unmappedFolders(path, text, fresh, oldFolders))];
  });
}

export const docsFreshness: Rule = { name: 'docs-freshness', gates: [4], run: freshness };

/** What gate 4 would say of the reference docs. Both sides may be commits or trees. */
export async function staleDocs(git: Git, from: string, to: string, config: Config): Promise<Observation[]> {
  return freshness(await openChange(git, from, to, config));
}
