import { literalPattern } from '../../base/text/patterns.js';
import type { Observation } from './finding.js';

export interface Secret {
  /** Which of the scanned texts holds it, and where. */
  text: number;
  offset: number;
  /** For a URL, the whole of it. */
  value: string;
  /** Such as "github token". */
  name: string;
  kind: 'token' | 'private-key' | 'url';
}

/** The scanner's own bookkeeping grows with the square of its calls, so texts are scanned together. */
const BATCH_CHARACTERS = 1_000_000;
/** No pattern matches across this. */
const DIVIDER = '\n\0 "\n';

const NAMES: Record<string, string> = {
  AWSAccessKeyID: 'AWS access key id',
  AWSSecretAccessKey: 'AWS secret access key',
  PrivateKey: 'private key',
  BasicAuth: 'password in a URL',
};

/** Credentials that the preset does not know, or knows only in files of a certain name. */
const MORE_PATTERNS = {
  'stripe token': /\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,
  'npm token': /(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,
  'pypi token': /\bpypi-AgE[\w-]{50,400}/g,
};

async function loadScanner() {
  const [{ lintSource }, preset] = await Promise.all([
    import('@secretlint/core'),
    import('@secretlint/secretlint-rule-preset-recommend'),
  ]);
  // Without the rule that obeys `secretlint-disable` comments, with which a change could hide a secret.
  const rules = preset.rules
    .filter(({ meta }) => !meta.id.endsWith('filter-comments'))
    .map((rule) => ({ id: rule.meta.id, rule, options: { enableIDScanRule: true } }));
  return async (content: string): Promise<Omit<Secret, 'text'>[]> => {
    const source = { content, filePath: 'text', contentType: 'text' } as const;
    const { messages } = await lintSource({ source, options: { config: { rules }, noPhysicFilePath: true } });
    const known = messages.flatMap(({ ruleId, messageId, range: [start, end], data = {} }) => {
      // One rule's range starts at the variable's name, but is as long as its value.
      const value = 'KEY' in data && typeof data.KEY === 'string' ? data.KEY : content.slice(start, end);
      // The ids of accounts, users and roles are no credentials.
      if (messageId === 'AWSAccountID' || (messageId === 'AWSAccessKeyID' && !/^A[KS]IA/.test(value)))
        return [];
      const isUrl = /basicauth|connection-string/.test(ruleId);
      const name =
        NAMES[messageId] ?? (isUrl ? 'database password' : `${ruleId.replace(/.*-rule-/, '')} token`);
      const kind = isUrl ? 'url' : messageId === 'PrivateKey' ? 'private-key' : 'token';
      return [{ offset: start, value, name, kind } as const];
    });
    const values = new Set(known.map(({ value }) => value));
    const more = Object.entries(MORE_PATTERNS).flatMap(([name, pattern]) =>
      [...content.matchAll(pattern)].map(
        ({ 0: value, index }) => ({ offset: index, value, name, kind: 'token' }) as const,
      ),
    );
    return [...known, ...more.filter(({ value }) => !values.has(value))].sort((a, b) => a.offset - b.offset);
  };
}

/** Looks for credentials with secretlint, which is loaded only if some text is long enough to hold one. */
export async function findSecrets(texts: string[]): Promise<Secret[]> {
  if (!texts.some((text) => /[\w+/=.-]{20}|:\/\//.test(text))) return [];
  const scan = await loadScanner();
  const secrets: Secret[] = [];
  for (let next = 0; next < texts.length;) {
    const first = next;
    const starts: number[] = [];
    let content = DIVIDER;
    while (next < texts.length && content.length < BATCH_CHARACTERS) {
      starts.push(content.length);
      content += `${texts[next++]}${DIVIDER}`;
    }
    let index = 0;
    for (const secret of await scan(content)) {
      while ((starts[index + 1] ?? Infinity) <= secret.offset) index++;
      secrets.push({
        ...secret,
        text: first + index,
        offset: Math.max(0, secret.offset - (starts[index] ?? 0)),
      });
    }
  }
  return secrets;
}

export function passwordIn(url: string): string {
  return /:\/\/[^:/]*:([^@]*)@/.exec(url)?.[1] ?? url;
}

/** The parts of a secret that must not be shown, wherever they appear. A key may be quoted one line at a time. */
function partsOf({ kind, value }: Pick<Secret, 'kind' | 'value'>): string[] {
  if (kind === 'private-key') return value.replaceAll('\\n', '\n').match(/[A-Za-z0-9+/=]{16,}/g) ?? [];
  return [kind === 'url' ? `:${passwordIn(value)}@` : value];
}

/** Hides the secrets that the texts hold. `around` is where they were taken from, in case that cut one short. */
export async function maskSecrets(texts: string[], around: string[] = []): Promise<string[]> {
  const parts = new Set((await findSecrets([...texts, ...around])).flatMap(partsOf));
  if (parts.size === 0) return texts;
  const literals = [...parts].sort((a, b) => b.length - a.length).map(literalPattern);
  const pattern = new RegExp(literals.join('|'), 'g');
  return texts.map((text) => text.replace(pattern, (part) => (part.endsWith('@') ? ':***@' : '***')));
}

const SHOWN = ['summary', 'fix', 'detail', 'proof'] as const;

/** Comes before `toFindings`, which shortens texts and so could leave half a secret that nothing recognises. */
export async function maskObservations(
  observations: Observation[],
  around?: string[],
): Promise<Observation[]> {
  if (observations.length === 0) return [];
  const masked = await maskSecrets(
    observations.flatMap((observation) => SHOWN.map((field) => observation[field] ?? '')),
    around,
  );
  return observations.map((observation, index) => {
    const [summary = '', fix = '', detail, proof] = masked.slice(
      index * SHOWN.length,
      (index + 1) * SHOWN.length,
    );
    // What was hidden still tells one finding from another.
    const hidden = proof === (observation.proof ?? '') ? '' : observation.proof;
    return { ...observation, summary, fix, detail, proof, context: `${observation.context ?? ''}${hidden}` };
  });
}

/** A copy of plain data in which no text shows a secret. Models like to quote the ones that they find. */
export async function masked<T extends object>(data: T): Promise<T> {
  const texts: string[] = [];
  const withTexts = (each: (text: string) => unknown) =>
    JSON.stringify(data, (_name, value: unknown) => (typeof value === 'string' ? each(value) : value));
  withTexts((text) => texts.push(text));
  const shown = (await maskSecrets(texts)).values();
  return JSON.parse(withTexts(() => shown.next().value)) as T;
}
