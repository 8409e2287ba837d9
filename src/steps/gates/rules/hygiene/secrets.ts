import { isBorrowed, isExample, isFixture, isProse, isTestFile } from '../../../../base/paths.js';
import { lineAt } from '../../../../base/text/lines.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { findSecrets, passwordIn, type Secret } from '../../../../domain/findings/secrets.js';
import type { ChangedFile } from '../../../../systems/git/diff.js';
import { textOf } from '../../../../systems/git/patch.js';
import type { Change } from '../../rule.js';

/** Says in so many words that it is no credential, or is a name that happens to have a token's length. */
const PLACEHOLDER =
  /EXAMPLE|example|[xX]{8}|0{16}|[-_](?:your|YOUR)|(?:[-_][a-z]{3,}){3}|(?:[-_][A-Z]{3,}){3}/;
const MADE_UP_WORD = /fake|dummy|sample|invalid|redacted|placeholder|testtoken|[-_]test|secret|token/i;
const COMMON_PASSWORD =
  /^(?:[a-z_-]{1,16}|[A-Z_]+|\d{1,8}|[<[*$%].*|(?:test|pass|dev|demo|my|your|change)[a-z_-]*\d{0,4})$/;
/** A name without a dot is a container's or a placeholder. */
const LOCAL_HOST =
  /@(?:[^./:]+|127\.0\.0\.1|0\.0\.0\.0|[\w.-]+\.(?:localhost|local|docker\.internal))(?:[:/?'"`,;)]|$)/i;
const EXAMPLE_HOST = /[@.](?:example(?:\.(?:com|org|net))?|test|invalid)(?:[:/?'"`,;)]|$)/i;

/** Typed by a person: few characters, or a stretch of the alphabet. */
function looksMadeUp(value: string): boolean {
  const codes = [...value.toLowerCase()].map((character) => character.charCodeAt(0));
  const steps = codes.filter((code, at) => [0, 1].includes(code - (codes[at - 1] ?? NaN))).length;
  return MADE_UP_WORD.test(value) || new Set(value).size < 10 || steps > value.length * 0.45;
}

/** Nothing for what is plainly no secret. A folder's name alone never excuses a token that looks real. */
export function severityOf({ kind, value }: Secret, path: string): Observation['severity'] | undefined {
  // A key that was made for a test cannot be told from one in use, so a maintainer has to say which it is.
  if (kind === 'private-key') return 'HIGH';
  const isIllustration = [isTestFile, isFixture, isExample, isProse, isBorrowed].some((is) => is(path));
  if (kind === 'token') {
    if (PLACEHOLDER.test(value)) return undefined;
    return isIllustration && looksMadeUp(value) ? 'LOW' : 'HIGH';
  }
  const password = passwordIn(value);
  const isCommon = COMMON_PASSWORD.test(password);
  if (!isCommon && password.length >= 16 && !looksMadeUp(password)) return 'HIGH';
  if (LOCAL_HOST.test(value) || (EXAMPLE_HOST.test(value) && (isIllustration || isCommon))) return undefined;
  if (isCommon) return isIllustration ? undefined : 'MEDIUM';
  return isIllustration ? 'MEDIUM' : 'HIGH';
}

function sideOf(file: ChangedFile, side: 'added' | 'removed'): string {
  return file.strings?.[side].join('\n') ?? textOf(file[side]);
}

/**
 * A key whose body alone was replaced shows no `BEGIN` among the added lines, so a file with such a stretch is
 * read whole.
 */
async function keysReplacedInPlace({ files, before, after }: Change) {
  const isKeyBody = ({ text }: { text: string }) =>
    /^\s*(?:MI|b3BlbnNzaC1r)[A-Za-z0-9+/]{50,}\s*$/.test(text);
  const suspects = files.filter(({ status, added }) => status === 'changed' && added.some(isKeyBody));
  const [old, now] = await Promise.all([
    before.read(suspects.map(({ oldPath }) => oldPath)),
    after.read(suspects.map(({ path }) => path)),
  ]);
  return { old, now };
}

export async function secrets(change: Change): Promise<Observation[]> {
  const { files } = change;
  const whole = await keysReplacedInPlace(change);
  const texts = files.map((file) => whole.now.get(file.path) ?? sideOf(file, 'added'));
  const found = await findSecrets(texts);
  if (found.length === 0) return [];

  // A secret that only moves is not this change's doing.
  const bare = ({ value }: Secret) => value.replace(/\s/g, '');
  const removed = files.map((file) => whole.old.get(file.oldPath) ?? sideOf(file, 'removed'));
  const known = new Set((await findSecrets(removed)).map(bare));

  return found.flatMap((secret): Observation[] => {
    const file = files[secret.text];
    const severity = file && !known.has(bare(secret)) && severityOf(secret, file.path);
    if (!severity) return [];
    const line = lineAt(texts[secret.text] ?? '', secret.offset);
    return [
      {
        rule: 'secret',
        severity,
        path: file.path,
        line: whole.now.has(file.path) ? line : file.added[line - 1]?.number,
        // The line stays out, since it may hold a second secret that no pattern knows.
        proof: `${secret.name}: ***`,
        context: secret.value,
        summary: `A secret is committed (${secret.name}).`,
        fix:
          severity === 'HIGH'
            ? 'Revoke it, since it stays in the history, and read it from the environment instead.'
            : 'Make sure that it was made up for a test or an example, and opens nothing.',
      },
    ];
  });
}
