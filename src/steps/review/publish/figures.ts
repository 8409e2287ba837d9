import { posix } from 'node:path';
import { isProductCode, isSource, moduleOf } from '../../../base/paths.js';
import type { ChangedFile, Line } from '../../../systems/git/diff.js';
import type { Change } from '../input/change.js';
import { isLogic } from '../input/logic.js';

export interface Figures {
  files: number;
  modules: number;
  /** Added and removed, outside tests, without comments and blank lines. */
  logic: number;
  /** The pairs of modules between which the change adds an import. */
  crossings: number;
  interfaces: number;
}

const PUBLIC: [files: RegExp, declaration: RegExp][] = [
  [
    /\.[cm]?[jt]sx?$/,
    /^export\s+(?:(?:default|declare|abstract|async)\s+)*(?:function\*?|class|const|let|var|interface|type|enum)\s+(\w+)|^(?:module\.)?exports\.(\w+)\s*=/,
  ],
  [/\.py$/, /^(?:async\s+)?(?:def|class)\s+([A-Za-z]\w*)/],
  [/\.go$/, /^(?:func(?:\s+\([^)]*\))?|type|var|const)\s+([A-Z]\w*)/],
  [/\.rs$/, /^\s*pub\s+(?:async\s+)?(?:fn|struct|enum|trait|type|const)\s+(\w+)/],
  [/\.(java|cs)$/, /^\s*public\s[^=({]*?(\w+)\s*(?:[({]|extends\b|implements\b|$)/],
  [/\.rb$/, /^\s*(?:class|module|def)\s+(?:self\.)?([A-Za-z]\w*)/],
];

const QUOTED_IMPORT =
  /(?:\bfrom|\bimport|\brequire(?:_relative)?|^\s*(?=")|#include)\s*\(?\s*['"]([^'"\s]+)['"]/;
const DOTTED_IMPORT = /^\s*(?:from|import|use|using)\s+(?:crate::)?([\w.:]+)/;

function publicNames(files: ChangedFile[], side: 'added' | 'removed'): Set<string> {
  return new Set(
    files.flatMap((file) => {
      const [, declaration] = PUBLIC.find(([names]) => names.test(file.path)) ?? [];
      return file[side].flatMap(({ text }) => {
        const [, name, assigned] = declaration?.exec(text.slice(0, 300)) ?? [];
        return name ?? assigned ?? [];
      });
    }),
  );
}

/** The module that a line imports from, if it is one of the repository's own. */
function importedModule(path: string, { text }: Line, modules: Set<string>): string | undefined {
  const line = text.slice(0, 300);
  const target = QUOTED_IMPORT.exec(line)?.[1] ?? DOTTED_IMPORT.exec(line)?.[1]?.replace(/\.|::/g, '/');
  if (!target) return undefined;
  if (!target.startsWith('.'))
    return [...modules].find((name) => target.split('/').includes(posix.basename(name)));
  const resolved = posix.join(posix.dirname(path), target);
  return modules.has(resolved) ? resolved : moduleOf(resolved);
}

export async function figuresOf({ all, files, tree }: Change): Promise<Figures> {
  const code = files.filter(({ path }) => isProductCode(path));
  const modules = new Set((await tree.paths()).filter(isSource).map(moduleOf));
  const edges = (side: 'added' | 'removed') =>
    new Set(
      code.flatMap((file) =>
        file[side].flatMap((line) => {
          const [from, to] = [moduleOf(file.path), importedModule(file.path, line, modules)];
          return to && to !== from ? `${from} ${to}` : [];
        }),
      ),
    );
  const onlyAdded = (of: (side: 'added' | 'removed') => Set<string>) => {
    const before = of('removed');
    return [...of('added')].filter((each) => !before.has(each)).length;
  };
  return {
    files: all.length,
    modules: new Set(all.map(({ path }) => moduleOf(path))).size,
    logic: code.flatMap(({ added, removed }) => [...added, ...removed]).filter(({ text }) => isLogic(text))
      .length,
    crossings: onlyAdded(edges),
    interfaces: onlyAdded((side) => publicNames(code, side)),
  };
}
