import { literalPattern } from '../../../base/text/patterns.js';

/** A line that repeats the version, such as a constant or an install command, as the text around each mention. */
export type RepeatedLine = string[];

export const ANY_VERSION = String.raw`\d+\.\d+(?:[.+-]?[a-z\d]+)*?`;
const MAX_LINE = 300;

/** The lines of a text that mention exactly this version. */
export function linesMentioning(text: string, version: string): RepeatedLine[] {
  const mention = new RegExp(
    `(?<!\\d|\\d\\.)${literalPattern(version)}(?!\\.?\\d|-?(?:alpha|beta|rc|dev))`,
    'i',
  );
  return text
    .split(/\r?\n/)
    .filter((line) => line.length <= MAX_LINE)
    .map((line) => line.split(mention))
    .filter((parts) => parts.length > 1);
}

/** Puts the version into these lines, where they hold one of the `old` versions. Without any, where they hold any. */
export function withVersionInLines(
  text: string,
  lines: RepeatedLine[],
  version: string,
  old?: string[],
): string {
  const mention = `(?:${old?.map(literalPattern).join('|') ?? ANY_VERSION})`;
  return lines.reduce((edited, parts) => {
    const line = new RegExp(`^${parts.map(literalPattern).join(mention)}$`, 'gim');
    return edited.replace(line, () => parts.join(version));
  }, text);
}
