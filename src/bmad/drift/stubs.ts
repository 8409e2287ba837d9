import { isSource, isTestFile } from '../../base/paths.js';
import { UNFINISHED } from '../../steps/gates/index.js';
import { isCode, type CodeLine } from './codebase.js';
import { doubted, type Evidence } from './evidence.js';

/** A note such as TODO marks a stub only where it has no more code around it than this. */
const FEW_LINES = 4;
/** With more code than this, one unfinished spot may be another story's. */
const MOSTLY_WRITTEN = 20;
const MAY_BE_EMPTY = /(?:^|\/)(?:__init__\.py|conftest\.py|doc\.go|index\.[jt]s|mod\.rs|[^/]+\.d\.ts)$/;
const FRAME = /^\s*(?:import|from|package|using|use|export \{\s*\})(?![\w(])|^[\s)\]};]*$|^\s*end$/;

function marks(text: string, isThin: boolean): boolean {
  // The patterns expect a statement to start its line.
  const statements = [text, ...text.split(/\{ /).slice(1)];
  return UNFINISHED.some(
    ({ pattern, severity }) =>
      (isThin || severity !== 'LOW') && statements.some((each) => pattern.test(each)),
  );
}

/** Why these lines, a whole file or one definition, are no finished code. */
export function stubIn(path: string, lines: CodeLine[]): Evidence | undefined {
  if (!isSource(path)) return undefined;
  const code = lines.filter(({ text }) => isCode(text) && !FRAME.test(text));
  const isThin = code.length <= FEW_LINES;
  const isAbstract = lines.some(({ text }) => /abstract|\bABC\b|Protocol|class Base/i.test(text));
  // A test's doubles and sample texts look like stubs, and are meant to.
  const marked = (isThin || !isTestFile(path) ? lines : []).find(
    ({ text }) =>
      marks(text, isThin) || (isThin && !isAbstract && /^\s*raise NotImplementedError/.test(text)),
  );
  if (marked) {
    const stub: Evidence = { state: 'stub', path, line: marked.line, note: `a stub: ${marked.text.trim()}` };
    return doubted(stub, code.length > MOSTLY_WRITTEN && 'most of it is written');
  }
  const isEmpty = !lines.some(({ text }) => isCode(text) && !/^\s*(?:export \{\s*\};?|pass)\s*$/.test(text));
  return isEmpty && !MAY_BE_EMPTY.test(path) ? { state: 'stub', path, note: 'holds no code' } : undefined;
}
