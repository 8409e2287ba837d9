export const HOUR = 3_600_000;

type Moment = Date | number | string;

/** For people: `2030-01-31 17:05 UTC`. */
export function clockTime(moment: Moment): string {
  return `${new Date(moment).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** The form that GitHub's filters take. */
export function wholeSeconds(moment: Moment): string {
  return new Date(moment).toISOString().replace(/\.\d+Z$/, 'Z');
}

/** `seconds` as seconds, or as minutes from two minutes on. */
export function shortDuration(seconds: number): string {
  return seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
