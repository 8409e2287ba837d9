import { oneLine } from '../../../base/markdown/escape.js';
import { CONVENTIONAL_SUBJECT } from '../../../domain/commit-style.js';
import type { Message } from '../../../systems/git/commits.js';

/** commitlint's default. */
const MAX_LENGTH = 100;
/** Release tools choose the version by these types, and list such commits in their notes. */
const RELEASING_TYPES = ['feat', 'fix', 'perf'];
const BREAKING = /^[a-z]+(?:\([^)]*\))?!:|BREAKING/i;
/** `git rebase --autosquash` would act on these. */
const AUTOSQUASH = /^(?:fixup|squash|amend)!/;

/** The engineer words the subject, but the tickets decide the size of the release. */
export function subjectFor({ subject: planned, type = 'chore' }: Message, proposal = ''): string {
  const proposed = oneLine(proposal);
  const isUsable = proposed !== '' && proposed.length <= MAX_LENGTH && !AUTOSQUASH.test(proposed);
  if (!isUsable || BREAKING.test(proposed) || BREAKING.test(planned)) return planned;

  const [, ownType = ''] = CONVENTIONAL_SUBJECT.exec(proposed) ?? [];
  return RELEASING_TYPES.includes(ownType) ? type + proposed.slice(ownType.length) : proposed;
}
