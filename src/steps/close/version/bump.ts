import { oneLine, restore, truncate } from '../../../base/markdown/escape.js';
import type { Bump } from '../../../domain/bump.js';
import { storyTypeOf } from '../../../domain/commit-style.js';
import type { MergedChange } from '../../../domain/state/story-evidence.js';
import { hasLabel } from '../../../domain/tickets/names.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';
import { isPrerelease, isSnapshot, type Size } from '../../../domain/version.js';

const BREAKING_LABELS = ['breaking', 'breaking-change', 'breaking change', 'semver:major', 'semver-major'];
/** Conventional Commits' two spellings, such as `feat(api)!: …` and a line `BREAKING CHANGE: …`. */
const BREAKING_TITLE = /^[a-z]+(?:\([^)]*\))?!: /i;
const BREAKING_LINE = /^[ \t#*_-]*BREAKING(?:[ -]CHANGES?)?[*_]*:[*_]*[ \t]*(\S.*)$/gim;
const DENIAL = /^(?:none|no|n\/a|nothing|-)\W*$/i;

function declaredIn(title: string, body: string): string[] {
  const lines = [...`${title}\n${body}`.matchAll(BREAKING_LINE)].map(([, what = '']) => what);
  const declared = lines.filter((what) => !DENIAL.test(what));
  return declared.length === 0 && BREAKING_TITLE.test(title) ? [title] : declared;
}

export interface Breaking {
  text: string;
  /** `#12`, or a commit. */
  source: string;
}

/** What the merged Stories, their Tasks and the commit messages declare as breaking. */
export function breakingChanges(stories: Ticket[], commits: { id: string; message: string }[]): Breaking[] {
  const inTickets = stories.flatMap((story) => {
    const declared = [story, ...story.children].flatMap(({ title, body }) =>
      declaredIn(title, restore(body)),
    );
    const isLabelled = BREAKING_LABELS.some((label) => hasLabel(story.labels, label));
    const texts = declared.length === 0 && isLabelled ? [story.title] : declared;
    return texts.map((text) => ({ text, source: `#${story.number}` }));
  });
  const inCommits = commits.flatMap(({ id, message }) => {
    const [subject = '', ...body] = message.split('\n');
    return declaredIn(subject, body.join('\n')).map((text) => ({ text, source: id.slice(0, 7) }));
  });
  // A Task's title is also its commit's subject.
  return [...inTickets, ...inCommits]
    .map(({ text, source }) => ({ text: truncate(oneLine(text), 300), source }))
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index);
}

export interface ChosenBump {
  bump: Exclude<Bump, 'auto'>;
  /** How large the change is. For `prerelease` and `none`, the Stories say. */
  size: Size;
  /** Completes "It is a … release, because". */
  because: string;
}

function sizeOf(stories: Ticket[], breaking: Breaking[], changed: MergedChange[]): Omit<ChosenBump, 'bump'> {
  if (breaking[0]) return { size: 'major', because: `${breaking[0].source} declares a breaking change` };
  const feature = stories.find((story) => storyTypeOf(story) === 'feature');
  // To change what an old test expected is the very point of a bug fix.
  const change = changed.find(({ story }) => storyTypeOf(story) !== 'bug');
  const reasons = [
    feature && `#${feature.number} adds a feature`,
    change && `#${change.story.number} changes behaviour that a test relied on`,
  ].filter(Boolean);
  if (reasons.length === 0) return { size: 'patch', because: 'no Story adds a feature' };
  return { size: 'minor', because: reasons.join(', and ') };
}

export function chooseBump(
  { asked, configured, current = '' }: { asked: Bump | undefined; configured: Bump; current?: string },
  stories: Ticket[],
  breaking: Breaking[],
  changed: MergedChange[] = [],
): ChosenBump {
  const derived = sizeOf(stories, breaking, changed);
  const bump = asked ?? configured;
  if (bump !== 'auto') {
    const size = bump === 'prerelease' || bump === 'none' ? derived.size : bump;
    return { bump, size, because: asked ? 'the command asked for that' : 'the config says so' };
  }
  // Calling a beta finished is a person's decision.
  if (isPrerelease(current) && !isSnapshot(current))
    return {
      ...derived,
      bump: 'prerelease',
      because: `that is one too. \`/sprint-close ${derived.size}\` makes a full release`,
    };
  return { ...derived, bump: derived.size };
}
