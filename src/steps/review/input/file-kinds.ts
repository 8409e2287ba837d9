import { isExample, isFixture, isProse, isTestFile } from '../../../base/paths.js';

const PROMPT =
  /(^|\/)(prompts?|skills?|personas?|agents|\.claude\/commands)\/.*\.(md|mdx|txt|ya?ml|toml|xml)$|(^|\/)(SKILL|AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$|\.(prompt|instructions|agent)\.(md|ya?ml)$|\.(prompt|mdc)$|(^|\/)\.cursorrules$/;
const COMMENT = /^\s*(\/\/|\/\*|\*(\s|\/|$)|#(\s|#|$)|--\s|<!--|"""|''')/;
/** Folders that only hold the real parts of a repository. */
const CONTAINERS = ['src', 'lib', 'app', 'apps', 'packages', 'crates', 'services', 'internal', 'pkg', 'cmd'];

export function isPromptFile(path: string): boolean {
  return PROMPT.test(path);
}

/** A prompt is written like a document, but is what the product runs on. */
export function isDocument(path: string): boolean {
  return isProse(path) && !isPromptFile(path);
}

/** Neither a test, a document nor an example. */
export function isProduct(path: string): boolean {
  return (
    !isDocument(path) &&
    !isTestFile(path) &&
    !isFixture(path) &&
    !(isExample(path) && !path.startsWith('src/'))
  );
}

/** Neither a comment, nor a line of nothing but brackets. */
export function isLogic(line: string): boolean {
  return /[\p{L}\d]/u.test(line) && !COMMENT.test(line);
}

/** The part of the repository that a file belongs to: its top folder, or the one below `src` and its like. */
export function moduleOf(path: string): string {
  const folders = path.split('/').slice(0, -1);
  const own = folders.findIndex((folder) => !CONTAINERS.includes(folder));
  return folders.slice(0, own < 0 ? undefined : own + 1).join('/') || '.';
}
