import type { Tier } from '../../domain/config/config.js';
import type { FindingToMend } from '../../domain/findings/advice.js';
import type { STORY_TYPES } from '../../domain/tickets/names.js';
import type { Spent } from '../../domain/state/spend.js';
import type { Image } from '../../systems/agent/images.js';
import type { Edits, Message } from '../../systems/git/commits.js';
import type { Source } from './engineer/knowledge.js';

/** One piece of work for the agent, which ends in one commit. */
export interface Assignment {
  /** What its usage and friction are recorded under. */
  key: string;
  /** How messages call it, as Markdown. */
  name: string;
  /** Of the prompt's last section. */
  heading: string;
  text: string;
  /** The files that it is expected to touch. They choose its skills. */
  files: string[];
  tier: Tier;
  persona: string;
  message: Message;
}

export type Objection = Omit<FindingToMend, 'id'>;

/** Why finished work came back. */
export interface Rework {
  /** Who sent it back, such as `gate-1`. */
  source: string;
  findings: Objection[];
  /** The open findings that do not block. */
  advice?: Objection[];
  /** What maintainers asked for. The commit that answers one names its id. */
  requests: { id: string; text: string }[];
  /** The name of the base branch, if that must be merged in first. */
  merge?: string;
}

/** What every assignment of one build request has in common. */
export interface Brief {
  /** What the work belongs to. It is never cut. */
  story?: { heading: string; text: string };
  criteria: string[];
  /** The planning documents above it, nearest first. They are cut to fit. */
  documents: Source[];
  /** The text of all the Story's Tasks. No prompt shows it, but a package that it names is planned. */
  everyTask?: string;
  /** What the work that came before delivered. */
  deliveries?: string;
  remarks?: string;
  guidance?: string;
  /** The logs of the workflow runs that fail on the pull request. Anything that ran there may have written them. */
  failureLogs?: string;
  lastHalt?: string;
  images?: Image[];
}

/** For work that is tracked in files of the repository. */
export interface RecordKeeping {
  /** What the agent does to these is taken back, so that ticking a box can never pass for work. */
  paths: string[];
  /** The entries that go into the commit of a finished assignment. */
  entriesFor: (
    assignment: Assignment,
    done: { tree: string; summary: string; changed: string[] },
  ) => Promise<Edits>;
}

/** All that the Task loop knows about its work. Tickets, story files and pull requests each give one. */
export interface BuildRequest {
  /** How commit subjects call the work. */
  key: string;
  /** The commit that the branch will be merged into, and the one that it is at. */
  base: string;
  start: string;
  /** For every commit. */
  trailers: Message['trailers'];
  brief: Brief;
  /** Given for a Story. It decides what the tests must prove. */
  storyType?: (typeof STORY_TYPES)[number];
  rework?: Rework;
  tasks: Assignment[];
  /** The least tier for rework. By default, `standard`. */
  reworkTier?: Tier;
  /** Given if the files of an agent that is cut off can be kept. `commit` holds those of the last run. */
  unfinished?: { commit: string | undefined };
  spent: Spent;
  recordKeeping?: RecordKeeping;
}
