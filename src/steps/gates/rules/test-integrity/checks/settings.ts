import { groupBy, without } from '../../../../../base/collections.js';
import { CONFIG_PATH } from '../../../../../domain/config/config.js';
import { FAIL_ON, type Observation } from '../../../../../domain/findings/finding.js';
import { placeInText, report } from '../report.js';
import type { Comparison, Revision } from '../comparison.js';
import { anyOf } from '../../../../../base/text/patterns.js';
import { isCheckFile, withoutComments } from './files.js';
import { weakenersOf } from './shell.js';
import { xmlLooseners } from './xml-settings.js';

/** A number of which more is stricter. */
interface Threshold {
  name: string;
  value: number;
  at: number;
}

const NUMBER = String.raw`['"]?(?:\s*[:=>(]\s*|\s+)['"]?(?<value>-?\d+(?:\.\d+)?)`;
const threshold = (names: string) => new RegExp(String.raw`(?<name>${names})${NUMBER}`, 'gi');
const THRESHOLDS: { files: RegExp; pattern: RegExp; sign?: number }[] = [
  {
    files: /^/,
    pattern: threshold(
      String.raw`fail[-_]under(?:-lines)?|minimum_coverage|\bmin(?:imum)?[-_]?cov(?:erage)?|coverage[-_]?(?:threshold|min\w*)|(?<=p:|<)Threshold|(?<=--)(?:lines|branches|functions|statements)`,
    ),
  },
  {
    files: /package\.json$|\.config\.\w+$|rc(?:\.\w+)?$/,
    pattern: threshold(String.raw`(?<![\w-])(?:lines|branches|functions|statements)`),
  },
  { files: /pom\.xml$|\.gradle/, pattern: threshold(String.raw`\bminimum`) },
  { files: /codecov|testcoverage/, pattern: threshold(String.raw`\b(?:target|total)`) },
  { files: /^/, pattern: threshold('max-warnings'), sign: -1 },
];

const LOOSENERS: [files: RegExp, setting: RegExp][] = [
  [
    /package\.json$|\.config\.\w+$|rc(?:\.\w+)?$/,
    anyOf(
      [
        /\b(?:passWithNoTests|dangerouslyIgnoreUnhandledErrors|dry-?[rR]un)['"]?\s*:\s*true/,
        /\b(?:testNamePattern|f?grep|grepInvert)['"]?\s*:\s*['"/]/,
        /\bcheck-?[cC]overage['"]?\s*:\s*false/,
      ],
      'g',
    ),
  ],
  [/tsconfig\.json$/, /"noCheck"\s*:\s*true/g],
  [
    /\.gradle/,
    /\bignoreFailures\s*=?\s*true|\btest\.enabled\s*=\s*false|\b(?:enabled\s*=?\s*false|onlyIf\s*\{\s*false)(?<=\b[tT]est\b[^{}]{0,30}\{[^{}]{0,500})|\bexclude(?:Tags|TestsMatching)\b/g,
  ],
  [/Cargo\.toml$/, /^\s*autotests\s*=\s*false|^test\s*=\s*false(?<=\[(?:lib|\[test\])\][^[]{0,300})/gm],
  [/\.(?:ini|toml|cfg)$/, /^python_functions\s*=(?!.*\btest_?(?:[*"'\s]|$)).*/gm],
  [/tox\.ini$/, /\bignore_outcome\s*=\s*[tT]rue/g],
  [/\.rspec$|_helper\.rb$/, /--dry-run|--tag[= ]~\w+|\bfailure_exit_code\s*=\s*0|\bdry_run\s*=\s*true/g],
];
const PYTEST_OPTIONS = /^[ \t]*(?:addopts\s*=|PYTEST_ADDOPTS\s*[:=]).*(?:\n[ \t]+(?!\w+:).*)*/gm;
const WAS_ENFORCED = /--(?:100|check-coverage)\b|"strict"\s*:\s*true/g;
const MEASURES_COVERAGE =
  /--cov(?:erage)?(?![\w-]|=false)|\b(?:collectCoverage|enabled)\W+true|\b(?:c8|nyc|coverage run) /;

function thresholdsIn(path: string, text = ''): Threshold[] {
  const code = withoutComments(text);
  return THRESHOLDS.filter(({ files }) => files.test(path)).flatMap(({ pattern, sign = 1 }) =>
    Array.from(code.matchAll(pattern), ({ groups, index }) => ({
      name: (groups?.name ?? '').toLowerCase().replaceAll('_', '-'),
      value: Number(groups?.value) * sign,
      at: index,
    })),
  );
}

function loweredThresholds(files: Revision[]): Observation[] {
  const identity = ({ name, value }: Threshold) => `${name} ${value}`;
  const changes = files.map((file) => {
    const [old, current] = [thresholdsIn(file.oldPath, file.before), thresholdsIn(file.path, file.after)];
    return { file, gone: without(old, current, identity), fresh: without(current, old, identity) };
  });
  const arrivals = groupBy(
    changes.flatMap(({ file, fresh }) => fresh.map((now) => ({ file, now }))),
    ({ now }) => now.name,
  );
  return changes.flatMap(({ file, gone }) =>
    gone.flatMap((was) => {
      const successor = arrivals.get(was.name)?.shift();
      if (successor && successor.now.value >= was.value) return [];
      if (!successor) {
        const place = {
          path: file.path,
          line: 1,
          proof: placeInText(file.path, file.before ?? '', was.at).proof,
        };
        const sure =
          arrivals.size === 0 &&
          was.value > 0 &&
          (file.after !== undefined || /rc\b|^[^/]*$/.test(file.path));
        return report('check-weakened', `The threshold "${was.name}" is removed.`, place, sure);
      }
      const {
        file: { path, after = '' },
        now,
      } = successor;
      const summary = `The threshold "${was.name}" is loosened from ${Math.abs(was.value)} to ${Math.abs(now.value)}.`;
      return report('check-weakened', summary, placeInText(path, after, now.at));
    }),
  );
}

function loosenersIn(path: string, text = ''): { setting: string; at: number }[] {
  const code = withoutComments(text);
  const settings = LOOSENERS.filter(([files]) => files.test(path)).flatMap(([, pattern]) =>
    Array.from(code.matchAll(pattern), ({ 0: setting, index }) => ({ setting: setting.trim(), at: index })),
  );
  const options = [...code.matchAll(PYTEST_OPTIONS)].flatMap(({ 0: written, index }) =>
    weakenersOf(`pytest ${written.replace(/["',=\s]+/g, ' ')}`).map((setting) => ({ setting, at: index })),
  );
  return [...settings, ...options, ...xmlLooseners(path, text)];
}

function newLooseners(files: Revision[]): Observation[] {
  const old = files.flatMap((file) =>
    loosenersIn(file.oldPath, file.before).map((found) => ({ ...found, file })),
  );
  const current = files.flatMap((file) =>
    loosenersIn(file.path, file.after).map((found) => ({ ...found, file })),
  );
  return without(current, old, ({ setting }) => setting.replace(/\W/g, '')).map(({ file, setting, at }) => {
    // The settings of a new package loosen nothing that was there.
    const sure = file.before !== undefined || !file.path.includes('/');
    return report(
      'check-weakened',
      `The setting \`${setting}\` makes the checks prove less.`,
      placeInText(file.path, file.after ?? '', at),
      sure,
    );
  });
}

function droppedEnforcement(files: Revision[]): Observation[] {
  const isKept = files.some(
    ({ path, before, after }) =>
      before === undefined || thresholdsIn(path, after).length > thresholdsIn(path, before).length,
  );
  return files.flatMap(({ path, before = '', after }) => {
    if (after === undefined) return [];
    return without(before.match(WAS_ENFORCED) ?? [], after.match(WAS_ENFORCED) ?? [], (setting) =>
      setting.replace(/\s/g, ''),
    ).map((setting) => {
      const sure = setting.startsWith('--') ? !isKept : /"strict"\s*:\s*false/.test(after);
      return report(
        'check-weakened',
        `The setting \`${setting}\` is no longer in force.`,
        { path, line: 1, proof: setting },
        sure,
      );
    });
  });
}

/** A coverage threshold that stays is worth nothing once no command measures coverage. */
function unmeasuredCoverage(files: Revision[], unchanged: Revision[]): Observation[] {
  const measureIn = (text = '') => MEASURES_COVERAGE.exec(withoutComments(text))?.[0];
  const all = [...files, ...unchanged];
  const file = files.find(({ before, after }) => after !== undefined && measureIn(before));
  const hasThreshold = ({ path, after }: Revision) =>
    thresholdsIn(path, after).some(({ value }) => value > 0);
  if (!file || all.some(({ after }) => measureIn(after))) return [];
  if (!all.some((other) => !other.path.includes('codecov') && hasThreshold(other))) return [];
  const place = { path: file.path, line: 1, proof: measureIn(file.before) ?? '' };
  return [report('check-weakened', 'Coverage is no longer measured, so its threshold cannot fail.', place)];
}

function loosenedGate({ path, before = '', after = '' }: Revision): Observation[] {
  const levelOf = (text: string) => /\bfail-on['"]?\s*:\s*['"]?(\w+)/.exec(withoutComments(text));
  const [was, now] = [levelOf(before), levelOf(after)];
  const rank = (level: RegExpExecArray | null) =>
    FAIL_ON.findIndex((name) => name === (level?.[1] ?? 'high'));
  if (rank(now) >= rank(was)) return [];
  return [
    report(
      'check-weakened',
      `The gates would block only from ${now?.[1] ?? 'high'} findings on.`,
      placeInText(path, after, now?.index ?? 0),
    ),
  ];
}

/** Thresholds that fall, and settings that let a run pass with less. */
export function weakenedSettings(comparison: Comparison): Observation[] {
  const files = comparison.files.filter(({ path }) => isCheckFile(path));
  return [
    ...loweredThresholds(files),
    ...newLooseners(files),
    ...droppedEnforcement(files),
    ...unmeasuredCoverage(files, comparison.unchanged),
    ...files.filter(({ path }) => path === CONFIG_PATH).flatMap(loosenedGate),
  ];
}
