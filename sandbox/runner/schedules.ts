// Scheduled workflows. They run only when a test lets time pass.
import { Unimplemented } from './definitions.js';
import type { Workflow } from './workflow.js';

const HOUR = 3_600_000;

/** GitHub disables a public repository's scheduled workflows, whole, after this long without activity. */
export const INACTIVITY_LIMIT = 60 * 24 * HOUR;

export interface Schedule {
  path: string;
  cron: string;
  isDaily: boolean;
  /** How many milliseconds after the start of each hour or day it is due. */
  offset: number;
}

export function schedulesOf({ path, on }: Workflow): Schedule[] {
  const entries = (on.schedule ?? []) as { cron: string }[];
  return entries.map(({ cron }) => {
    const [, minute, hour] = /^(\d+) (\d+|\*) \* \* \*$/.exec(cron) ?? [];
    if (!minute)
      throw new Unimplemented(`The runner implements only hourly and daily schedules, not ${cron}.`);
    const offset = Number(minute) * 60_000;
    if (hour === '*') return { path, cron, isDaily: false, offset };
    return { path, cron, isDaily: true, offset: offset + Number(hour) * HOUR };
  });
}

/** The first time after `now` at which the schedule is due. */
export function nextDue({ isDaily, offset }: Schedule, now: number) {
  const period = isDaily ? 24 * HOUR : HOUR;
  return (Math.floor((now - offset) / period) + 1) * period + offset;
}
