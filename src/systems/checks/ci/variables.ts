// Which of a job's variables a check needs, and which of them hold secrets.
import { variablesRead } from '../commands/shell.js';
import { isResolved } from './expressions.js';

/** Secrets that only report a result or speed a run up. */
const OPTIONAL_SECRET =
  /^(GITHUB_TOKEN|GH_TOKEN)$|CODECOV|COVERALLS|CODACY|CC_TEST|TURBO|NX_|DEVELOCITY|GRADLE|SENTRY_AUTH|RECORD_KEY/;
/** Variables that steer the workflow or its output, or that only hold on the CI's own machine. */
const CI_ONLY = [
  /_VERSION$|COLOR|^(CI|TERM|MSRV\w*|GIT_(COMMIT|BRANCH)\w*)$/,
  /^(GOPATH|GOBIN|UV_SYSTEM_PYTHON|RUSTC_WRAPPER)$|^(REGISTRY|IMAGE|SCCACHE|GITHUB_|ACTIONS_)/,
];
/** These read no variables of their own. */
const FILE_COMMAND = /^(mkdir|touch|cp|mv|ln|chmod|sleep) [^|&;`(]*$/;

export function secretsIn(texts: string[]): string[] {
  const names = texts.flatMap((text) => [...text.matchAll(/\bsecrets\.(\w+)/g)].map(([, name = '']) => name));
  return [...new Set(names)].filter((name) => !OPTIONAL_SECRET.test(name));
}

export function variablesFor(run: string, env: Record<string, string>): Record<string, string> {
  const read = variablesRead(run);
  const isUseful = (name: string, value: string) =>
    value !== '' && /^[A-Za-z_]\w*$/.test(name) && !CI_ONLY.some((pattern) => pattern.test(name));
  const kept = Object.entries(env).filter(
    ([name, value]) =>
      isResolved(value) && (read.includes(name) || (isUseful(name, value) && !FILE_COMMAND.test(run))),
  );
  return Object.fromEntries(kept);
}
