// Tells a limit that passes by itself from any other failure of a model, and finds when it resets.
import { sum } from '../../base/collections.js';
import { HOUR, MINUTE } from '../../base/time.js';

/** What is known of a failed request. Most CLIs give only the message. */
export interface Refusal {
  message: string;
  status?: number | null;
  /** With names in lower case. */
  headers?: Record<string, string | undefined>;
}

export interface Limit {
  /** In milliseconds since 1970. Absent if the provider did not say. */
  resetsAt: number | undefined;
}

const PASSING_STATUSES = [429, 500, 502, 503, 504, 529];
const STATUS_IN_TEXT = /\b(?:status|code|error|HTTP)\W{1,4}(\d{3})\b/i;
const LIMIT_WORDS =
  /\b(?:usage|rate|session|weekly|\d-hour)[ _-]limit|hit your (?:\w+ )?limit|too many requests|overloaded|high demand|at capacity|resource_exhausted|exhausted your/i;
/** These need a person with a credit card, although some come with the status 429. */
const BILLING_WORDS = /insufficient_quota|credit balance|billing details|spend limit/i;

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: MINUTE, h: HOUR, d: 24 * HOUR };
const AMOUNT = String.raw`(\d+(?:\.\d+)?) ?(ms|[smhd])[a-z]*`;
const DELAY = new RegExp(
  String.raw`(?:again|retry|resets?|wait)(?: in| after)? ((?:${AMOUNT}(?:,? and |,? )?)+)`,
  'i',
);
const CLOCK_TIME =
  /(?:again at|resets?(?: at)?) (?:([a-z]{3}) (\d\d?)(?:st|nd|rd|th)?,? (?:(\d{4}) |at )?)?(\d\d?)(?::(\d\d))? ?([ap])m/i;

/** "Try again in 2 hours 5 minutes", or "reset after 1h2m3s". */
function afterDelay(message: string, now: number): number | undefined {
  const amounts = [...(DELAY.exec(message)?.[1] ?? '').toLowerCase().matchAll(new RegExp(AMOUNT, 'g'))];
  if (amounts.length === 0) return undefined;
  return now + sum(amounts.map(([, amount, unit = '']) => Number(amount) * (UNITS[unit] ?? 0)));
}

/** "Try again at Dec 22nd, 2030 3:05 PM", or "resets 2am". A CLI writes these in this machine's time zone. */
function atClockTime(message: string, now: number): number | undefined {
  const [found, month, day, year, hour, minute = 0, half] = CLOCK_TIME.exec(message) ?? [];
  if (!found) return undefined;
  const time = new Date(month ? `${month} ${day} ${year ?? new Date(now).getFullYear()}` : now);
  // The seconds were cut off, so the limit may last to the end of that minute.
  time.setHours((Number(hour) % 12) + (half?.toLowerCase() === 'p' ? 12 : 0), Number(minute) + 1, 0, 0);
  if (time.getTime() < now && !month) time.setDate(time.getDate() + 1);
  else if (time.getTime() < now && !year) time.setFullYear(time.getFullYear() + 1);
  return time.getTime() || undefined;
}

/** An ISO time, or seconds since 1970. */
function atTimestamp(message: string): number | undefined {
  const [, seconds] = /(?:resets?_?at\W{1,4}|limit reached\|)(\d{10})\b/i.exec(message) ?? [];
  const [, iso = ''] =
    /(?:reset|again|until)\D{1,20}(\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d))/i.exec(message) ?? [];
  return Number(seconds) * 1000 || Date.parse(iso) || undefined;
}

function fromHeaders(headers: Refusal['headers'] = {}, now: number): number | undefined {
  const { 'retry-after': delay, 'anthropic-ratelimit-unified-status': subscription } = headers;
  if (subscription === 'rejected')
    return Number(headers['anthropic-ratelimit-unified-reset']) * 1000 || undefined;
  return delay ? now + Number(delay) * 1000 || Date.parse(delay) || undefined : undefined;
}

/** The limit that a failed request met, or nothing if waiting would not help. */
export function limitIn({ message, status, headers }: Refusal, now = Date.now()): Limit | undefined {
  const code = status ?? Number(STATUS_IN_TEXT.exec(message)?.[1]);
  if (!PASSING_STATUSES.includes(code) && !LIMIT_WORDS.test(message)) return undefined;
  const resetsAt =
    fromHeaders(headers, now) ??
    atTimestamp(message) ??
    afterDelay(message, now) ??
    atClockTime(message, now);
  return resetsAt === undefined && BILLING_WORDS.test(message) ? undefined : { resetsAt };
}
