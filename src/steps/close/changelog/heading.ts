import { literalPattern } from '../../../base/text/patterns.js';
import { HEADING_VERSION } from './sections.js';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*';
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
const DATE = new RegExp(
  String.raw`\d{4}[-/](?:\d\d?|${MONTH})[-/]\d\d?|${DAY} ${MONTH},? \d{4}|${MONTH}\.? ${DAY},? \d{4}`,
);
const RULE = /^([=~^*#+-])\1{2,}\s*$/;

function ordinal(day: number): string {
  const endings: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
  return `${day}${endings[new Intl.PluralRules('en', { type: 'ordinal' }).select(day)] ?? 'th'}`;
}

/** A day, written as the example is. */
function dateLike(example: string, today: Date): string {
  const [year = '', month = '', day = ''] = today.toISOString().slice(0, 10).split('-');
  const isLong = /[a-z]{4}|May/i.test(example);
  const name = today.toLocaleString('en-US', { month: isLong ? 'long' : 'short', timeZone: 'UTC' });
  const separator = /^\d{4}([-/])/.exec(example)?.[1];
  if (separator) return [year, /[a-z]/.test(example) ? name.slice(0, 3) : month, day].join(separator);
  return example.replace(new RegExp(String.raw`\d{4}|${DAY}|${MONTH}`, 'g'), (part) => {
    if (/^\d{4}/.test(part)) return year;
    if (/^\d/.test(part)) return /\D/.test(part) ? ordinal(Number(day)) : String(Number(day));
    return name;
  });
}

/** A link to a release, or to a comparison that ends at it, moved on to the next release. */
export function linkToNext(url: string, old: string, version: string): string {
  const comparison = /\/compare\/.+\.\.\.(.+)$/.exec(url)?.[1];
  if (!comparison) return url.replaceAll(old, version);
  return url.replace(/\/compare\/.+$/, () => `/compare/${comparison}...${comparison.replace(old, version)}`);
}

/** Of what follows the version, keeps the brackets, the link and the date. A release's own name goes. */
function titleLike(example: string, version: string, today: Date): string {
  const [lead = '', old = ''] = HEADING_VERSION.exec(example) ?? [];
  const rest = example.slice(lead.length);
  const [closing = '', url] = /^[\]*`_]*(?:\((https?:[^)\s]+)\))?[)*]*/.exec(rest) ?? [];
  const [dated = ''] =
    new RegExp(String.raw`^[^\d]{0,14}?(?:${DATE.source})[)\]*_]*`).exec(rest.slice(closing.length)) ?? [];
  const link = url ? closing.replace(url, () => linkToNext(url, old, version)) : closing;
  const title = lead.replace(new RegExp(`${literalPattern(old)}$`), version) + link + dated;
  return title.replace(DATE, (date) => dateLike(date, today));
}

/** The heading of a new release, written as an earlier release's is. */
export function headingLike(example: string, version: string, today: Date): string {
  const lines = example.split(/\r?\n/);
  const oldTitle = lines.find((line) => !RULE.test(line)) ?? '';
  const title = titleLike(oldTitle, version, today);
  const ruleLike = (rule: string) =>
    rule.charAt(0).repeat(Math.max(title.length, rule.length > oldTitle.length + 1 ? rule.length : 3));
  return lines.map((line) => (RULE.test(line) ? ruleLike(line) : title)).join('\n');
}

/** A line under the heading that only gives the day, such as `Released 2026-01-31`, for today. */
export function dateLineLike(body: string, today: Date): string | undefined {
  const [line] =
    new RegExp(String.raw`^[*_]*(?:released?[ :a-z]*)?(?:${DATE.source})[*_.]*$`, 'i').exec(
      body.trim().split(/\r?\n/, 1)[0] ?? '',
    ) ?? [];
  return line?.replace(DATE, (date) => dateLike(date, today));
}
