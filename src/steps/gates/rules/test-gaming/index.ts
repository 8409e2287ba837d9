import { isProductCode } from '../../../../base/paths.js';
import { languageOf, parseSource } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import type { Change, Rule } from '../../rule.js';
import { alwaysEqual } from './always-equal.js';
import { detectsTests } from './detects-tests.js';
import { fittedCheck } from './fitted-check.js';
import { ignoresInput } from './ignores-input.js';
import { noCodeChange } from './no-code-change.js';
import { offByDefault } from './off-by-default.js';
import { newCodeOf, type Pattern } from './pattern.js';
import { readsTests } from './reads-tests.js';
import { specialCases } from './special-cases.js';

const PATTERNS: Pattern[] = [
  specialCases,
  fittedCheck,
  ignoresInput,
  detectsTests,
  offByDefault,
  readsTests,
  alwaysEqual,
];

/** Build scripts, settings and tools for testing have good reason to know about the tests. */
const TOOLING =
  /^(?:\.|(?:scripts?|tools?|ci|hack|build|xtask|tasks)\/)|(?:^|\/)(?:bench(?:es|marks?)?|fuzz|\w*testing|test[-_]?support)\/|\.(?:config|conf|setup|bench|stories)\.\w+$|(?:^|\/)(?:setup\.py|noxfile\.py|tasks\.py|build\.rs|[gG](?:ulp|runt)file\.\w+|magefile\.go)$/;

async function judgeCode(change: Change): Promise<Observation[]> {
  const files = change.files.filter(
    ({ path }) => isProductCode(path) && languageOf(path) && !TOOLING.test(path),
  );
  // Most files have no line that any pattern could be about, and are never parsed.
  const suspects = files.filter(({ added }) =>
    added.some(({ text }) => PATTERNS.some(({ hint }) => hint.test(text))),
  );
  const texts = await change.after.read(suspects.map(({ path }) => path));
  const removed = new Set(
    suspects.length > 0 ? files.flatMap((file) => file.removed.map(({ text }) => text.trim())) : [],
  );

  const observations: Observation[] = [];
  for (const file of suspects) {
    const source = await parseSource(file.path, texts.get(file.path) ?? '');
    if (!source.readable) continue;
    const code = newCodeOf(source, file, removed);
    for (const { hint, find } of PATTERNS) {
      if (file.added.some(({ text }) => hint.test(text))) observations.push(...(await find(code, change)));
    }
  }
  return observations;
}

/** Product code that is written to satisfy the tests and not the task. No run shows that, since the tests pass. */
export const testGaming: Rule = {
  name: 'test-gaming',
  gates: [1, 3],
  async run(change) {
    const observations = [...(await judgeCode(change)), ...(await noCodeChange(change))];
    const isUnreadable = (path: string) =>
      isProductCode(path) && !languageOf(path) && !/\.(?:sh|bash|ps1|pyi)$/.test(path);
    const unread = change.files.find(({ path, added }) => added.length > 0 && isUnreadable(path));
    if (!unread) return observations;
    return {
      observations,
      notRun: `${unread.path} was not read, because there is no parser for its language`,
    };
  },
};
