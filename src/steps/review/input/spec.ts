import { code } from '../../../base/markdown/escape.js';
import { parseLines } from '../../../base/markdown/parse.js';
import { decode } from '../../../base/text/encoding.js';
import { HaltError } from '../../../domain/halt.js';
import { readCriteria } from '../../../domain/story-text/criteria.js';
import type { Brief } from './change.js';

/** What a spec or story file asks of a change. `content` is absent if there is no such file. */
export function briefFromSpec(path: string, content: Uint8Array | undefined): Brief {
  const refuse = (fault: string, mend: string) =>
    new HaltError('bad-input', `The spec ${code(path)} ${fault}.`, mend);
  if (!content) throw refuse('does not exist', 'Give the path of a Markdown file.');
  const body = decode(content);
  if (body === undefined) throw refuse('is not UTF-8 or UTF-16 text', 'Save it as UTF-8.');
  const lines = parseLines(body);
  const criteria = readCriteria(lines);
  if (criteria.length === 0)
    throw refuse('has no acceptance criteria', 'List them under the heading "Acceptance criteria".');
  return { title: lines.find(({ level }) => level === 1)?.text ?? path, intent: body, criteria };
}
