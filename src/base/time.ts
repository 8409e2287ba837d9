export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

type Moment = Date | number | string;

/** For people: `2030-01-31 17:05 UTC`. */
export function clockTime(moment: Moment): string {
  return `${new Date(moment).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** Rounds up, so that a time shown without its seconds is never too early. */
export function nextMinute(moment: Moment): number {
  return Math.ceil(new Date(moment).getTime() / MINUTE) * MINUTE;
}

/** The form that GitHub's filters take. */
export function wholeSeconds(moment: Moment): string {
  return new Date(moment).toISOString().replace(/\.\d+Z$/, 'Z');
}

/** `seconds` as seconds, or as minutes from two minutes on. */
export function shortDuration(seconds: number): string {
  return seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
