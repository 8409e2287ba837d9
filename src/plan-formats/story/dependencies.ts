import { cellsOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { contentOf, everySectionOf, isContent } from '../../domain/story-text/sections.js';
import { anyOf, fold } from '../../domain/story-text/words.js';
import type { References, StoryIds } from './references.js';
import { byNumber } from '../ids.js';
import type { Story } from '../model.js';
import { warning, type Problem } from '../problem.js';

const NONE = new RegExp(
  `^[^a-z0-9]*${anyOf('none, no(?![a-z]), n/a, ningun, nenhum, aucun, keine, nessun, нет, 无, なし, 없음')}`,
  'u',
);
/** Labels of stories that come later or are only related, in the languages that people plan in. */
const NO_BLOCKER = new RegExp(
  anyOf(
    `(?<![a-z])(?:un)?block(?:s|ing)(?! (?:dep|prereq)), enables?(?![a-z]), unlocks, leads to, downstream, dependents, dependent stor, depended (?:up)?on, (?:that|which) (?:depends?|builds?|rel(?:y|ies)) (?:up)?on, (?:required|needed|used|consumed|followed) (?:by|for), prerequisites? (?:for|of|to), follow(?:ing|-? ?(?:ups?|on)), success?ors?, subsequent, (?<![a-z])(?:next|later|future|forward|upcoming)(?![a-z]), not a block, non-?block, parallel, related, see also, siguiente, posterior, bloquea(?!d), habilita, seguinte, pr[oó]xim, bloqueia, suivant, d[eé]bloque, nachfolg, folge, ben[oö]tigt von, voraussetzung f[uü]r, successiv, следующ, последующ, блокирует, 後続, 后续, 後續, 次の, 下游, 后置, 被依[赖賴], 関連, 相关, 후속, 다음, tiếp theo`,
  ),
  'u',
);
/** What follows these words waits for the story, and not the other way round. */
const REVERSED =
  /\b(?:blocks|enables|unblocks|blocking|required by|needed by|followed by|parallel|before|downstream|independent)\b.*/i;
/** Such as "Story 1.3 builds on this". */
const WAITS_FOR_THIS =
  /\d.*\b(?:(?:depends?|builds?|rel(?:y|ies)) (?:up)?on|needs?|requires?|uses?|blocked by) (?:this|us|it)\b/i;
/** A dependency without a label, such as "This story depends on Story 1.1". */
const STATED =
  /^(?:this story |it )?(?:depends (?:up)?on|(?:is )?blocked by|requires) (?=(?:stor(?:y|ies) )?\d)/i;
/** Where a further label starts inside a line: `Before: 1.1; Next: 1.3`. */
const NEXT_LABEL = /(?:[;；|,，、。]|\. | \/ )\s*(?=\p{L}[^:：\d;|,]{0,30}[:：])/u;

/** How the stories under a label relate to the one that names them. */
type Direction = 'blocks-this' | 'unrelated' | 'unknown';

interface Statement {
  text: string;
  line: Line;
  direction: Direction;
}

function directionOf(label: string, line: Line): Direction {
  if (NO_BLOCKER.test(fold(label))) return 'unrelated';
  const kind = labelOf({ ...line, kind: 'heading', text: label })?.kind;
  return kind === 'dependencies' || /upstream|previous|earlier|must/i.test(label) ? 'blocks-this' : 'unknown';
}

/** A label with a number in it, such as `Story 1.1:`, is a reference and no label. */
function labelIn(text: string, line: Line): { name: string; rest: string } | undefined {
  const [whole = '', name] = /^([^:：\d]{1,80})[:：]\s*/.exec(text) ?? [];
  if (name) return { name, rest: text.slice(whole.length) };
  return labelOf(line)?.rest === '' && !/\d/.test(text) ? { name: text, rest: '' } : undefined;
}

/** The parts of a section, each with the direction that its own label, its group or its column gives it. */
function statementsIn(lines: Line[], outer: Direction): Statement[] {
  const statements: Statement[] = [];
  let group: { head: Line; direction: Direction } | undefined;
  let columns: Direction[] = [];

  for (const line of lines.filter((each) => isContent(each) && each.kind !== 'code')) {
    if (group?.head.item && line.depth <= group.head.depth) group = undefined;
    const around = group?.direction ?? outer;
    if (line.kind === 'row') {
      const cells = cellsOf(line).map(unformatted);
      if (line.opens) columns = cells.map((cell) => directionOf(cell, line));
      const isUnrelated = (cell: string) =>
        cell.split(' ').length < 4 && directionOf(cell, line) === 'unrelated';
      const kept = cells.filter((_, index) => columns[index] !== 'unrelated');
      const isDirected = kept.length < cells.length;
      if (isDirected || !cells.some(isUnrelated))
        statements.push({ text: kept.join(' | '), line, direction: around });
      continue;
    }

    const parts = unformatted(line.text.slice(0, 2000)).split(NEXT_LABEL);
    for (const text of parts) {
      const label = labelIn(text, line);
      const own = label && directionOf(label.name, line);
      const direction = own === 'unknown' && label?.rest && around === 'unrelated' ? around : (own ?? around);
      if (label && (label.rest === '' || (line.item && !group))) group = { head: line, direction };
      statements.push({ text: label?.rest ?? text, line, direction });
    }
  }
  return statements;
}

/** Remarks in brackets or after a dash are left out, unless only they name a story. */
function namedBy({ text }: Statement, ids: StoryIds, epic: string): References {
  const whole = text.replace(REVERSED, '');
  const plain = whole.replace(/[(（][^()（）]*[)）]/g, '');
  const isEmpty = NONE.test(fold(whole)) || WAITS_FOR_THIS.test(plain);
  const tries = isEmpty ? [] : [plain.split(/ [–—-] (?!\d|Story)|\. /)[0] ?? '', plain, whole];
  const found = tries.map((part) => ids.namedIn(part, epic));
  return found.find(({ stories, epics }) => stories.length + epics.length > 0) ?? { stories: [], epics: [] };
}

/**
 * What the lines under `Prerequisites` or `Depends on` name. Such a section often lists the stories that follow
 * too. So under a label that is not known, only an earlier story counts, and a later one is warned about.
 */
export function dependenciesIn(
  lines: Line[],
  ids: StoryIds,
  epic: string,
  story?: Story,
): References & { problems: Problem[] } {
  const statements = [
    ...everySectionOf(lines, 'dependencies').flatMap((section) =>
      statementsIn(contentOf(section), directionOf(section.label.name, section.head)),
    ),
    ...lines
      .filter(({ kind, text }) => kind === 'text' && STATED.test(unformatted(text.slice(0, 60))))
      .map((line): Statement => ({ text: unformatted(line.text), line, direction: 'blocks-this' })),
  ];

  const stories = new Set<string>();
  const epics = new Set<string>();
  const problems: Problem[] = [];
  for (const statement of statements.filter(({ direction }) => direction !== 'unrelated')) {
    const named = namedBy(statement, ids, epic);
    for (const id of named.epics) epics.add(id);
    for (const id of named.stories) {
      if (!story || statement.direction === 'blocks-this' || byNumber(id, story.id) <= 0) stories.add(id);
      else problems.push(doubtfulDependency(story, id, statement.line));
    }
  }
  return { stories: [...stories], epics: [...epics], problems };
}

function doubtfulDependency({ id, file, place, body }: Story, later: string, { number, raw }: Line): Problem {
  const path = file && !body.includes(raw) ? file.path : place.path;
  return warning(
    'dependency-unread',
    { path, line: number },
    `story ${id} is not taken to wait for the later story ${later}; if it does, write "Depends on: ${later}"`,
  );
}
