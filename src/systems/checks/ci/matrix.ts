import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../base/collections.js';
import { roleOfName } from '../commands/roles.js';

export type Leg = Record<string, unknown>;

/** GitHub's own limit. */
const MAX_LEGS = 256;
export const OTHER_SYSTEM = /windows|macos|darwin|\bwin\b|\bmac\b|osx|bsd/i;
const UNUSUAL =
  /nightly|beta|alpha|head|canary|next|dev\b|-rc|-ea\b|experimental|pypy|graal|jruby|truffle|lowest|minim|oldest|msrv|musl|arm|aarch|i[36]86|x86\b|386|riscv|s390|ppc|wasm|android|\bios\b|^\d+\.\d+t$/i;
const UNUSUAL_SWITCH = /experiment|cross|allow.?fail|unstable|optional|skip|nightly/i;
const CURRENT = /^(stable|lts\/\*|highest)$/;

const isLeg = (value: unknown): value is Leg => typeof value === 'object' && value !== null && !Array.isArray(value);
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
  const agree = (leg: Leg, other: Leg, keys: string[]) => keys.every((key) => isDeepStrictEqual(leg[key], other[key]));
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
  return scores.reduce<number>((total, score) => total + score, 0);
}

function versionsOf(leg: Leg): string {
  return settingsOf(leg).flatMap(([key, value]) => (/^\^?\d/.test(value) && !/shard/i.test(key) ? value : [])).join(' ');
}

/**
 * One leg, on Linux and with the newest versions. Where a matrix lists projects or kinds of check instead of
 * platforms, its legs do different work, and there is one for each.
 */
export function chooseLegs(matrix: unknown, isProject: (name: string) => boolean): Leg[] {
  const legs = isLeg(matrix) ? expand(matrix) : [];
  if (legs.length === 0) return [{}];
  const isWork = ([key, value]: [string, string]) =>
    isProject(value) || (/command|script|task|target|check|suite|session|tox|run|cmd/i.test(key) && roleOfName(value) !== 'unknown' && !/^py/.test(value));
  const byWork = groupBy(legs, (leg) => JSON.stringify(settingsOf(leg).filter(isWork)));
  const best = (group: Leg[]) =>
    group.toSorted(
      (one, other) =>
        oddness(one) - oddness(other) || versionsOf(other).localeCompare(versionsOf(one), 'en', { numeric: true }),
    );
  return [...byWork.values()].flatMap((group) => best(group).slice(0, 1));
}
