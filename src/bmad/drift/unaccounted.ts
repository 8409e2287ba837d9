import { groupBy } from '../../base/collections.js';
import { isProduct, isProductCode } from '../../base/paths.js';
import { withSubtasks, type Story } from '../../plan-formats/index.js';
import { isCode, type Codebase } from './codebase.js';
import { KINDS, type Kind } from './kinds.js';
import { mentionsIn } from './mentions.js';
import { wordsOf } from './words.js';

/** A route, table, component or service, where it is defined. */
export interface Unit {
  kind: string;
  name: string;
  path: string;
  line: number;
}

function isSchema(path: string): boolean {
  return /\.(?:sql|prisma)$/.test(path) && isProduct(path);
}

function unitsIn(code: Codebase, path: string, { kind, inText, inPath }: Kind): Unit[] {
  const text = code.text(path) ?? '';
  const found = inText
    .flatMap(([files, pattern]) => (files.test(path) ? [...text.matchAll(pattern)] : []))
    .filter(({ index }) => isCode(text.slice(text.lastIndexOf('\n', index) + 1, index + 2)))
    .map(({ index, groups: { verb = '', name = '' } = {} }) => ({
      kind,
      name: `${verb.toUpperCase()} ${name}`.trim(),
      path,
      line: text.slice(0, index).split('\n').length,
    }));
  const name = found.length === 0 && inPath?.(path);
  return name ? [{ kind, name, path, line: 1 }] : found;
}

function ownText({ file, body, tasks }: Story): string {
  return file?.text ?? [body, ...tasks.flatMap(withSubtasks).map(({ text }) => text)].join('\n');
}

/** Says whether the stories speak of a unit by its name. */
function namedBy(stories: Story[]): (unit: Unit) => boolean {
  const texts = stories.map((story) => `${story.title}\n${story.body}\n${ownText(story)}`);
  const words = texts.flatMap(wordsOf);
  const next = groupBy([...words.keys()], (index) => words[index] ?? '');
  const hasPhrase = (phrase: string[]) =>
    next.get(phrase[0] ?? '')?.some((start) => phrase.every((word, at) => words[start + at] === word)) ??
    false;
  // One word, such as "user", is in every story. It counts in a title, as code or in a path.
  const marked = new Set([
    ...stories.flatMap(({ title }) => wordsOf(title)),
    ...texts.flatMap((text) => (text.match(/`[^`\n]+`|\/[\w-]+/g) ?? []).flatMap(wordsOf)),
  ]);
  return ({ kind, name }) => {
    const noun = wordsOf(kind);
    const own = wordsOf(name.replace(/^[A-Z]+(?: |$)/, '').replace(/^\/?(?:api\/)?(?:v\d+\/)?/, '')).filter(
      (word) => !noun.includes(word),
    );
    if (own.length !== 1) return own.length === 0 || hasPhrase(own);
    return marked.has(own.join()) || hasPhrase([...own, ...noun]) || hasPhrase([...noun, ...own]);
  };
}

/** The units that no story names, and whose file none names either. `followed` are named files under a new name. */
export function unaccountedIn(code: Codebase, stories: Story[], followed: string[]): Unit[] {
  const isNamed = namedBy(stories);
  const files = new Set([
    ...followed,
    ...stories
      .flatMap((story) => [
        ...story.files.map(({ path }) => path),
        ...mentionsIn(ownText(story)).files.map(({ name }) => name),
      ])
      .map(code.find)
      .flatMap((found) => (found.length === 1 ? found : [])),
  ]);
  const own = code.paths.filter((path) => isProductCode(path) || isSchema(path));
  return KINDS.flatMap((kind) => {
    const units = own.flatMap((path) => {
      const all = unitsIn(code, path, kind);
      const unnamed = all.filter((unit) => !isNamed(unit));
      const isMeantWhole = kind.sharesFiles
        ? files.has(path) && unnamed.length === all.length
        : files.has(path) || unnamed.length < all.length;
      return isMeantWhole ? [] : unnamed;
    });

    const keyOf = ({ name, path }: Unit) => (kind.isGlobal ? wordsOf(name).join() : `${path} ${name}`);
    return [...groupBy(units, keyOf).values()].map(([first]) => first);
  });
}
