// The files of the repository that an Epic links to or names, such as a brief or a piece of research.
import { posix } from 'node:path';
import { blocks, list } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import { literalPattern } from '../../../base/text/patterns.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { Git } from '../../../systems/git/git.js';
import { docsAt, type Doc } from '../../runtime/reference-docs.js';

export const LINKED = 'Documents that the Epic links to';

const DOCUMENT = /\.(?:md|mdx|markdown|txt|rst|adoc)$/i;
/** The target of an inline link, or of a link's definition. */
const LINK_TARGET = /(?:\]\(|^\[[^\]]+\]:) *(?:<([^>\n]+)>|([^\s)]+))/gm;
const CODE_SPAN_OR_WORD = /`([^`\n]+)`|[^\s`<>()[\]"']+/g;

/** In characters, for each kind of document. The agent can open the rest itself. */
const MAX_SHOWN = 150_000;

interface Mention {
  written: string;
  /** The paths that it may mean, the likeliest first. */
  paths: string[];
  /** It is a link, and so certainly meant as a source. */
  isLink: boolean;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** In an address, the branch comes before the path, and may hold slashes too. */
function mentionOf(written: string, isLink: boolean, repositoryUrl: string): Mention[] {
  const target = decoded(written.replace(/[?#].*|[.,;:!]+$/, '')).replace(/\/$/, '');
  const start = `(?:${literalPattern(repositoryUrl)}/|(?:\\.\\./)+|/[^/]+/[^/]+/)`;
  const parts = new RegExp(`^${start}(?:blob|tree|raw)/(.+)`, 'i').exec(target)?.[1]?.split('/');
  if (parts)
    return [{ written, isLink: true, paths: parts.slice(1).map((_, at) => parts.slice(at + 1).join('/')) }];
  const isElsewhere = target === '' || /^[a-z]+:/i.test(target);
  if (isElsewhere || !(isLink || DOCUMENT.test(target))) return [];
  const path = posix.normalize(target).replace(/^(\.{0,2}\/)+/, '');
  return [{ written, isLink: isLink && DOCUMENT.test(path), paths: [path] }];
}

function mentionsIn(text: string, repositoryUrl: string): Mention[] {
  const links = [...text.matchAll(LINK_TARGET)].map(([, bracketed, bare = '']) => bracketed ?? bare);
  const words = [...text.replace(LINK_TARGET, ' ').matchAll(CODE_SPAN_OR_WORD)].map(
    ([word, span]) => span ?? word,
  );
  return [
    ...links.flatMap((link) => mentionOf(link, true, repositoryUrl)),
    ...words.flatMap((word) => mentionOf(word, false, repositoryUrl)),
  ];
}

/** A link to a folder stands for the documents in it. */
const isMeantBy = (path: string) => (meant: string) =>
  path === meant || (path.startsWith(`${meant}/`) && DOCUMENT.test(path));

/** Reads them from the first of the commits that has them. */
export async function linkedDocuments(
  git: Git,
  commits: string[],
  text: string,
  repositoryUrl: string,
): Promise<{ documents: Doc[]; warnings: string[] }> {
  const documents: Doc[] = [];
  let missing = mentionsIn(text, repositoryUrl);
  for (const commit of new Set(commits)) {
    if (missing.length === 0) break;
    const found = await docsAt(git, commit, (path) =>
      missing.some(({ paths }) => paths.some(isMeantBy(path))),
    );
    const docsFor = ({ paths }: Mention) =>
      paths
        .map((meant) => found.filter(({ path }) => isMeantBy(path)(meant)))
        .find((docs) => docs.length > 0);
    documents.push(...new Set(missing.flatMap((mention) => docsFor(mention) ?? [])));
    missing = missing.filter((mention) => !docsFor(mention));
  }
  const unread = new Set(missing.filter(({ isLink }) => isLink).map(({ written }) => written));
  const warnings = [...unread].map(
    (link) => `The link to ${code(link)} was not read, because the default branch has no such text file`,
  );
  return { documents, warnings };
}

/** Shows as many documents as there is room for, and names the others. */
export function documentsMaterial(heading: string, documents: Doc[]): Material {
  let room = MAX_SHOWN;
  const shown = documents.filter(({ text }) => text.length <= room && (room -= text.length) >= 0);
  const others = documents.filter((doc) => !shown.includes(doc));
  return {
    [heading]: blocks(...shown.map(({ path, text }) => `File: ${path}\n\n${text}`)),
    [`${heading}, to open yourself`]: list(others.map(({ path }) => path)),
  };
}
