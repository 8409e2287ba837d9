import { isLockfile, isProductCode } from '../../../../base/paths.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { introducedLines } from '../../change.js';
import type { Change } from '../../rule.js';

export function largeFiles({ files, config }: Change): Observation[] {
  const limit = config.gates['large-file-kb'] * 1024;
  return files
    .filter(({ path, size, oldSize }) => size > limit && oldSize <= limit && !isLockfile(path))
    .map(({ path, size, id }) => ({
      rule: 'large-file',
      severity: 'MEDIUM',
      path,
      context: id,
      summary: `The file is large: ${Math.ceil(size / 1024)} KB.`,
      fix: 'Keep it in Git LFS or outside the repository, since every clone carries it for good.',
    }));
}

const COMMENT = String.raw`(?:^|\s)(?:\/\/+|#+|\/\*+|\*|<!--)\s*`;

export const UNFINISHED = [
  {
    rule: 'stub',
    severity: 'MEDIUM',
    // A bare NotImplementedError is how Python and Ruby say "abstract".
    pattern:
      /^\s*(?:throw new \w*(?:Error|Exception)|raise \w*Error|panic!?|return .{0,20}errors\.New)\(?\s?['"`](?:not (?:yet )?implemented|unimplemented|todo|implement me)|(?:^|[\s{])(?:todo|unimplemented)!\(|^\s*throw new NotImplementedException\(/i,
    summary: 'A stub stands where the code should be.',
    fix: 'Write the code, or leave the function out.',
  },
  {
    rule: 'placeholder',
    severity: 'MEDIUM',
    pattern: new RegExp(
      String.raw`${COMMENT}(?:\.{3} ?)?(?:(?:the )?rest of (?:the )?(?:code|file|implementation)|your code here|implementation goes here|in a real (?:implementation|app)|existing code\b.{0,12}\.{3})|lorem ipsum`,
      'i',
    ),
    summary: 'A placeholder stands for something that was not written.',
    fix: 'Put the real thing in its place.',
  },
  {
    rule: 'placeholder',
    severity: 'LOW',
    pattern: new RegExp(String.raw`${COMMENT}(?:TODO|FIXME|XXX|HACK)\b(?!.*(?:#\d|https?:|[A-Z]+-\d))`),
    summary: 'A note marks unfinished work, and names no ticket.',
    fix: 'Finish it, or name the ticket that will.',
  },
] as const;

/** Longer lines were not written by hand. */
const MAX_LINE = 500;

/** One finding for each kind and file is enough to send someone there. */
export function stubs({ files }: Change): Observation[] {
  const own = files.filter(({ path }) => isProductCode(path));
  return UNFINISHED.flatMap(({ pattern, ...what }) => {
    const lines = introducedLines(own, (text) => text.length < MAX_LINE && pattern.test(text));
    return lines
      .filter(({ file }, index) => lines[index - 1]?.file !== file)
      .map(({ file, line }) => ({ ...what, path: file.path, line: line.number, proof: line.text }));
  });
}
