import { isTestFile } from '../../../base/paths.js';
import { wholeWords } from '../../../base/text/patterns.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { linesChanged, type Change } from '../input/change.js';
import { isDocument, isProduct, isPromptFile, moduleOf } from '../input/file-kinds.js';
import type { Role } from './prompts.js';

/** One kind of reviewer. Its prompt is the file named after its role. */
export interface Layer {
  role: Role;
  /** It sees the diff and nothing else. */
  blind?: boolean;
  /** The files that it reads, if not all. */
  reads?: (path: string) => boolean;
}

interface Specialist extends Layer {
  /** The gate's audit that covers the same ground. */
  audit: string;
  /** Whether the change has a sign of its ground. Those that have one are seated first. */
  suits: (files: ChangedFile[]) => boolean;
}

/** Whole words only, also within a name: `checkToken` has the word `token`, and `author` lacks `auth`. */
function mentions(words: string): Specialist['suits'] {
  const pattern = wholeWords(words.split(' '));
  const has = (text: string) => pattern.test(text);
  return (files) =>
    files.some(
      ({ path, added, removed }) =>
        isProduct(path) &&
        (has(path) || [added, removed].some((lines) => lines.some(({ text }) => has(text)))),
    );
}

const touchesSecurity = mentions(
  'auth authenticate authentication authorize authorization login password secret credential oauth jwt csrf cookie permission crypto encrypt decrypt sanitize eval',
);
const touchesData = mentions('migration payment billing invoice refund transaction');

/** Every file is read by both, or counts as not reviewed. `reviewer` is the edge-case hunter. */
export const CORE: Layer[] = [{ role: 'blind-reviewer', blind: true }, { role: 'reviewer' }];

const PROMPT_REVIEWER: Layer = { role: 'prompt-reviewer', reads: isPromptFile };

const SPECIALISTS: Specialist[] = [
  { role: 'security-reviewer', audit: 'security', suits: touchesSecurity },
  { role: 'domain-reviewer', audit: 'domain', suits: touchesData },
  {
    role: 'testing-reviewer',
    audit: 'testing',
    suits: (files) => files.some(({ path }) => isTestFile(path)),
  },
  {
    role: 'architecture-reviewer',
    audit: 'architecture',
    suits: (files) => new Set(files.flatMap(({ path }) => (isProduct(path) ? moduleOf(path) : []))).size > 2,
  },
  {
    role: 'performance-reviewer',
    audit: 'performance',
    suits: mentions('cache query batch stream pool paginate throttle concurrency benchmark'),
  },
];

function seatsFor(files: ChangedFile[]): number {
  const code = files.filter(({ path }) => !isDocument(path));
  const lines = linesChanged(code);
  const size = lines >= 1000 || code.length > 25 ? 2 : lines >= 200 || code.length > 8 ? 1 : 0;
  const risk = touchesSecurity(code) || touchesData(code) ? 1 : 0;
  return Math.min(6, 2 + 2 * (size + risk));
}

export interface Panel {
  /** The layers without which the review is incomplete. */
  required: Layer[];
  specialists: Layer[];
  /** The specialists whose seat a gate's audit has filled. */
  audited: string[];
}

/** Who reads these files. Specialists take the seats that the required reviewers leave. */
export function panelFor({ config, brief }: Change, files: ChangedFile[], audits: string[]): Panel {
  const required = [...CORE, ...(files.some(({ path }) => isPromptFile(path)) ? [PROMPT_REVIEWER] : [])];
  const seats = config.review.reviewers === 'auto' ? seatsFor(files) : config.review.reviewers;
  const taken = required.length + Number(brief.criteria.length > 0) + Number(brief.design !== undefined);
  // An Epic has an architect of its own.
  const candidates = SPECIALISTS.filter(
    ({ audit }) => brief.design === undefined || audit !== 'architecture',
  );
  const suited = candidates.filter(({ suits }) => suits(files));
  const seated = [...new Set([...suited, ...candidates])].slice(0, Math.max(0, seats - taken));
  return {
    required,
    specialists: seated.filter(({ audit }) => !audits.includes(audit)),
    audited: seated.filter(({ audit }) => audits.includes(audit)).map(({ role }) => role),
  };
}
