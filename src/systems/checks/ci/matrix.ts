import { isDeepStrictEqual } from 'node:util';
import { groupBy, sum } from '../../../base/collections.js';
import { roleOfName } from '../commands/roles.js';

export type Leg = Record<string, unknown>;

/** GitHub's own limit. */
const MAX_LEGS = 256;
export const OTHER_SYSTEM = /windows|macos|darwin|\bwin\b|\bmac\b|osx|bsd/i;
const UNUSUAL =
  /nightly|beta|alpha|head|canary|next|dev\b|-rc|-ea\b|experimental|pypy|graal|jruby|truffle|lowest|minim|oldest|msrv|musl|arm|aarch|i[36]86|x86\b|386|riscv|s390|ppc|wasm|android|\bios\b|^\d+\.\d+t$/i;
const UNUSUAL_SWITCH = /experiment|cross|allow.?fail|unstable|optional|skip|nightly/i;
const WORK_KEY = /command|script|task|target|check|suite|session|tox|run|cmd/i;
const CURRENT = /^(stable|lts\/\*|highest)$/;

const isLeg = (value: unknown): value is Leg =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const legsIn = (value: unknown): Leg[] => (Array.isArray(value) ? value.filter(isLeg) : []);

function settingsOf(leg: Leg): [string, string][] {
  return Object.entries(leg).flatMap(([key, value]): [string, string][] =>
    isLeg(value) ? settingsOf(value) : [[key, String(value)]],
  );
}

function expand({ include, exclude, ...axes }: Leg): Leg[] {
  let product: Leg[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [key, values] of Object.entries(axes)) {
    const choices = [values].flat();
    product = product.flatMap((leg) => choices.map((value) => ({ ...leg, [key]: value }))).slice(0, MAX_LEGS);
  }
  const agree = (leg: Leg, other: Leg, keys: string[]) =>
    keys.every((key) => isDeepStrictEqual(leg[key], other[key]));
  const legs = product.filter((leg) => !legsIn(exclude).some((each) => agree(leg, each, Object.keys(each))));

  const added: Leg[] = [];
  for (const extra of legsIn(include)) {
    const sharedAxes = Object.keys(extra).filter((key) => key in axes);
    const matching = legs.filter((leg) => agree(leg, extra, sharedAxes));
    for (const leg of matching) Object.assign(leg, extra);
    if (matching.length === 0) added.push(extra);
  }
  return [...legs, ...added];
}

/** Lower is better: Linux first, then nothing experimental, then what the CI itself calls current. */
function oddness(leg: Leg): number {
  const scores = settingsOf(leg).map(([key, value]) => {
    if (OTHER_SYSTEM.test(value)) return 100;
    if (UNUSUAL.test(value) || (value === 'true' && UNUSUAL_SWITCH.test(key))) return 10;
    return CURRENT.test(value) ? -1 : 0;
  });
  return sum(scores);
}

function versionsOf(leg: Leg): string {
  return settingsOf(leg)
    .flatMap(([key, value]) => (/^\^?\d/.test(value) && !/shard/i.test(key) ? value : []))
    .join(' ');
}

interface JobFacts {
  /** Whether this is the name or the path of a project's folder. */
  isProject: (name: string) => boolean;
  /** How many steps run in a leg. Linters often run in only one. */
  stepsRun: (leg: Leg) => number;
}

function namesCheck(key: string, value: string): boolean {
  return WORK_KEY.test(key) && !value.startsWith('py') && roleOfName(value) !== 'unknown';
}

/**
 * One leg, on Linux and with the newest versions. Where a matrix lists projects or kinds of check instead of
 * platforms, its legs do different work, and there is one for each.
 */
export function chooseLegs(matrix: Leg, { isProject, stepsRun }: JobFacts): Leg[] {
  const ranked = expand(matrix).map((leg) => ({
    leg,
    oddness: oddness(leg),
    steps: stepsRun(leg),
    versions: versionsOf(leg),
  }));
  if (ranked.length === 0) return [{}];
  const workOf = (leg: Leg) =>
    settingsOf(leg).filter(([key, value]) => isProject(value) || namesCheck(key, value));
  return [...groupBy(ranked, ({ leg }) => JSON.stringify(workOf(leg))).values()].map((group) => {
    const [best] = group.sort(
      (one, other) =>
        one.oddness - other.oddness ||
        other.steps - one.steps ||
        other.versions.localeCompare(one.versions, 'en', { numeric: true }),
    );
    return best.leg;
  });
}
