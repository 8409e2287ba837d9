// Runs the real decision against a simulated clock. It sees the graph, and never a duration.
import { withMarker } from '../../src/domain/markers/marker.js';
import { epicProgress } from '../../src/domain/state/epic-progress.js';
import { decide } from '../../src/steps/advance/decide.js';
import { median, seeded } from './random.js';

const [GRAPHS, STORIES, SLOTS, SIGMA] = [200, 30, 4, 0.6];

function randomGraph(seed) {
  const random = seeded(seed);
  return Array.from({ length: STORIES }, (_, index) => ({
    blockers: [...new Set(Array.from({ length: index && random.below(3) }, () => random.below(index)))],
    duration: Math.exp(SIGMA * random.normal()),
  }));
}

const EPIC = STORIES;
const ticket = (number, kind, more) => ({
  number,
  id: number,
  kind,
  key: `k${number}`,
  title: '',
  body: '',
  open: true,
  labels: [],
  blockers: [],
  comments: [],
  children: [],
  ...more,
});

function finishTime(graph, schedule) {
  const receipt = {
    ticket: EPIC,
    command: 'execute',
    source: '',
    by: '',
    accepted: true,
    argument: '',
    approves: [],
  };
  const children = graph.map(({ blockers }, index) =>
    ticket(index, 'story', { blockers: blockers.map((id) => ({ id, open: true })) }),
  );
  const epic = ticket(EPIC, 'epic', {
    comments: [{ id: 1, body: withMarker('receipt', receipt, '') }],
    children,
  });
  const ledger = { attempts: [], landed: [] };
  const snapshot = { epic, ledger, branches: new Map([[`epic/${EPIC}`, 'head']]), pulls: [], behind: false };
  for (let now = 0; ;) {
    const situation = {
      snapshot,
      progress: epicProgress(snapshot),
      ended: new Set(),
      scheduling: () => ({ parallel: SLOTS, schedule }),
    };
    for (const { work } of decide(situation))
      ledger.attempts.push({ ...work, id: work.ticket, ends: now + graph[work.ticket].duration });
    if (snapshot.pulls.length === STORIES) return now;
    const first = ledger.attempts.sort((a, b) => a.ends - b.ends).shift();
    now = first.ends;
    snapshot.pulls.push({ state: 'MERGED', headBranch: `story/epic-${EPIC}/k${first.ticket}` });
  }
}

function lowerBound(graph) {
  const ends = [];
  for (const { blockers, duration } of graph)
    ends.push(duration + Math.max(0, ...blockers.map((index) => ends[index])));
  return Math.max(...ends, graph.reduce((sum, { duration }) => sum + duration, 0) / SLOTS);
}

export default function scheduler() {
  const runs = Array.from({ length: GRAPHS }, (_, seed) => randomGraph(seed)).map((graph) => ({
    graph,
    ready: finishTime(graph, 'ready'),
  }));
  return [
    ['strict waves', (graph) => finishTime(graph, 'waves'), 0.75],
    ['the lower bound', lowerBound, 1.1],
  ].map(([name, other, target]) => {
    const ratio = median(runs.map(({ graph, ready }) => ready / other(graph)));
    return {
      measure: `Median finish time, against ${name}`,
      value: ratio.toFixed(3),
      target: `≤ ${target}`,
      ok: ratio <= target,
    };
  });
}
