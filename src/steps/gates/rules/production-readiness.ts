import { isBorrowed, isExample, isProductCode, isProse, isSource } from '../../../base/paths.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { filesHolding } from '../../../systems/git/grep.js';
import type { Rule } from '../rule.js';

const READ =
  /(?:\benv\.|\b(?:env|environ|ENV)(?:\[|\.(?:get|fetch)\()\s*['"`]|\b(?:[gG]etenv|LookupEnv|GetEnvironmentVariable|env::var(?:_os)?)\(\s*['"])([A-Z][A-Z0-9_]{2,})\b/g;
const UNPACKED = /\{([\w\s,=:'".]{1,300})\}\s*=\s*process\.env\b(?![.[])/;
/** The system, the toolchain or the CI sets these. */
const GIVEN =
  /^(?:PATH|HOME|USER|USERPROFILE|SHELL|PWD|LANG|TERM|TMP|TMPDIR|TEMP|APPDATA|LOCALAPPDATA|NODE_ENV|NO_COLOR|FORCE_COLOR|DEV|PROD|MODE|GOPATH|GOROOT|(?:GITHUB|RUNNER|XDG|LC|CARGO)_\w+|\w+_PROXY)$/;
const DESCRIBES_SETTINGS = /(?:^|\/)(?:\.?env[.-]\w+|action\.ya?ml|values\.ya?ml|app\.json)$/;

function variablesIn(text: string): string[] {
  if (/^\s*(?:\/\/|#|\*)/.test(text) || !/env/i.test(text)) return [];
  const unpacked = UNPACKED.exec(text)?.[1]?.split(',') ?? [];
  return [
    ...[...text.matchAll(READ)].map(([, name = '']) => name),
    ...unpacked.flatMap((part) => /^\s*([A-Z][A-Z0-9_]{2,})\b/.exec(part)?.[1] ?? []),
  ];
}

const isDocumentation = (path: string) =>
  !isBorrowed(path) &&
  (isProse(path) || DESCRIBES_SETTINGS.test(path) || (isExample(path) && !isSource(path)));

export const productionReadiness: Rule = {
  name: 'production-readiness',
  gates: [4],
  async run({ git, from, to, files }) {
    const read = new Map<string, { path: string; line: number }>();
    const shipped = files.filter(({ path }) => isProductCode(path));
    for (const { path, added } of shipped)
      for (const { number, text } of added)
        for (const name of variablesIn(text))
          if (!GIVEN.test(name) && !read.has(name)) read.set(name, { path, line: number });

    const names = [...read.keys()];
    const [old, now] = await Promise.all([filesHolding(git, from, names), filesHolding(git, to, names)]);
    return [...read]
      .filter(([name]) => !old.has(name) && !now.get(name)?.some(isDocumentation))
      .map(([name, place]): Observation => ({
        ...place,
        rule: 'undocumented-variable',
        severity: 'MEDIUM',
        proof: name,
        summary: `The code newly reads the environment variable ${name}, and no doc names it.`,
        fix: 'Say in the docs or in `.env.example` what it is for, and what happens without it.',
      }));
  },
};
