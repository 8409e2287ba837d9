import { declarationsOf, type SourceFile } from '../../../base/syntax/index.js';
import type { ChangedFile } from '../../../systems/git/diff.js';

const WORD = /[\w$]+/g;
const IMPORT_LINE = /^\s*(?:import|from|use|using|require|\} from)\b|\brequire\(/;
/** What an import line says of where a module is. */
const MODULE = /(['"]).*?\1|(?<=^\s*from )\S+|(?:\w+(?:::|\.))+/g;

function declaredIn(files: SourceFile[]): Set<string> {
  return new Set(
    files.flatMap((file) => declarationsOf(file).flatMap(({ name, isLocal }) => (isLocal ? [] : name))),
  );
}

export function applyRenames(text: string, renames: Map<string, string>): string {
  return text.replace(WORD, (word) => renames.get(word) ?? word);
}

/** A name is renamed if it is no longer declared, and a changed line has a newly declared one in its very place. */
export function findRenames(
  files: ChangedFile[],
  before: SourceFile[],
  after: SourceFile[],
): Map<string, string> {
  const [old, now] = [declaredIn(before), declaredIn(after)];
  const isGone = (word: string) => old.has(word) && !now.has(word);
  const isNew = (word: string) => now.has(word) && !old.has(word);
  const describe = (text: string, isWanted: (word: string) => boolean) => ({
    shape: text.trim().replace(WORD, (word) => (isWanted(word) ? '\0' : word)),
    names: (text.match(WORD) ?? []).filter(isWanted),
  });

  const renames = new Map<string, string>();
  for (const { added, removed } of files) {
    const arrivals = new Map(
      added.map(({ text }) => describe(text, isNew)).map(({ shape, names }) => [shape, names]),
    );
    for (const { shape, names } of removed.map(({ text }) => describe(text, isGone))) {
      arrivals.get(shape)?.forEach((arrived, index) => renames.set(names[index] ?? arrived, arrived));
    }
  }
  return renames;
}

/** The old text of a test file, changed only as far as renamed names and moved modules demand. */
export function followRenames(oldText: string, { added }: ChangedFile, renames: Map<string, string>): string {
  const shapeOf = (line: string) => line.replace(MODULE, '').trim();
  const newImports = added.map(({ text }) => text).filter((text) => IMPORT_LINE.test(text));
  const lines = applyRenames(oldText, renames).split('\n');
  return lines
    .map(
      (line) =>
        (IMPORT_LINE.test(line) && newImports.find((text) => shapeOf(text) === shapeOf(line))) || line,
    )
    .join('\n');
}
