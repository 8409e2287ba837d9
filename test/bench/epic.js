// What an Epic of 9 Stories asks of GitHub, from its plan to its release.
import { atMost, reaches } from './shared/rows.js';
import { runEpic } from './shared/run-epic.js';

export default async function epic() {
  const { stage, calls, writes, mutations, jobs, polling, idle } = await runEpic(3, { countsOnly: true });
  return [
    reaches('3 Features, 9 Stories, 27 Tasks', stage, 'released'),
    atMost('API calls from plan to release', calls, 540),
    atMost('Writes among them', writes, 329),
    // GitHub may count each mutation of a request against its 500 writes an hour.
    atMost('Writes, with each mutation of a request as one', mutations, 500),
    atMost('Jobs for a Story', jobs, 10),
    atMost('Jobs that poll', polling, 0),
    atMost('`advance` with nothing to do: calls', idle.length, 3),
    atMost('Writes among those', idle.filter(({ write }) => write).length, 0),
  ];
}
