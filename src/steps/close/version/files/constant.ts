import { withThreeNumbers } from '../../../../domain/version.js';
import { rewriting } from './patterns.js';
import type { VersionFile } from './version-file.js';

/** Such as `export const`, `public static final String` or `exports.`. */
const MODIFIERS = String.raw`(?:[\w&]+ +|(?:module\.)?exports\.){0,5}`;
const ASSIGNMENT = String.raw`(?:__version__|(?:app_?)?version)(?::? *[\w&]+)? *:?= *`;
const EXPORT = String.raw`(?:module\.exports *=|export default) *`;
const LEAD = String.raw`${ASSIGNMENT}|${EXPORT}|(?:${EXPORT}\{ *)?version: *`;
/** Such as `__version__ = "1.2.3"` or `export const VERSION: string = '1.2.3'`. */
const WHOLE = new RegExp(
  String.raw`(?<=^[ \t]*${MODIFIERS}(?:${LEAD})["'\x60]v?)\d[\w.+-]*(?=["'\x60])`,
  'im',
);

/** Ruby projects often give each number a constant of its own. */
const PARTS = ['MAJOR', 'MINOR', '(?:TINY|PATCH)'].map(
  (name) => new RegExp(String.raw`(?<=^[ \t]*${MODIFIERS}${name} *= *)\d+`, 'm'),
);

function read(text: string): string | undefined {
  const numbers = PARTS.map((part) => part.exec(text)?.[0]);
  return WHOLE.exec(text)?.[0] ?? (numbers.every(Boolean) ? numbers.join('.') : undefined);
}

function withVersion(text: string, version: string): string {
  if (WHOLE.test(text)) return text.replace(WHOLE, version);
  const numbers = withThreeNumbers(version).match(/\d+/g) ?? [];
  return PARTS.reduce((edited, part, index) => edited.replace(part, numbers[index] ?? '0'), text);
}

export const constant: VersionFile = {
  name: /^(?:_*version_*\.(?:[cm]?[jt]s|py|rb|go|rs|php|java|kt|cs|swift)|__(?:init|about)__\.py)$/i,
  isConstant: true,
  read,
  write: rewriting(withVersion),
};
