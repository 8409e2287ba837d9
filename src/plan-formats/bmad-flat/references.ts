import { unformatted, type Line } from '../../base/markdown/parse.js';
import { contentOf, isContent, sectionsOf } from '../../domain/story-text/sections.js';
import { anyOf, EPIC_WORD, fold, STORY_WORD } from '../../domain/story-text/words.js';
import { idKey, shownId } from '../ids.js';
import { STORY_ID } from './titles.js';

const WORD = new RegExp(String.raw`(?<![a-z])(?:(${EPIC_WORD}s?)|stories|${STORY_WORD}s?)[ #-]?$`, 'iu');
const ID = new RegExp(String.raw`(?<![\w.])(?:${STORY_ID})`, 'gu');
const JOINS = /^[\s,;&+/、，和与]*(?:(?:and|or|y|e|et|und|и)\s+)?$/;
const THROUGH = new RegExp(
  String.raw`^\s*(?:[-–~～]|\.{2,3}|to|through|thru|a|à|bis)\s*(?:${STORY_WORD} )?$`,
  'iu',
);
const NONE = new RegExp(
  `^[^a-z0-9]*${anyOf('none, no(?![a-z]), n/a, ningun, nenhum, aucun, keine, nessun, нет, 无, なし, 없음')}`,
  'u',
);
/** What follows these words waits for the story, and not the other way round. */
const REVERSED =
  /\b(?:blocks|enables|unblocks|blocking|required by|needed by|followed by|parallel|before|downstream|independent)\b.*/i;

export interface References {
  stories: string[];
  epics: string[];
}

/** The ids of the stories that exist, in order. */
export class StoryIds {
  private readonly places: Map<string, number>;

  constructor(private readonly ids: string[]) {
    this.places = new Map(ids.map((id, index) => [idKey(id), index]));
  }

  /** `epic` is where the reference stands, for one such as `Story 2`. */
  find(written: string, epic = ''): string | undefined {
    return this.ids[this.places.get(idKey(written)) ?? this.places.get(idKey(`${epic}.${written}`)) ?? -1];
  }

  between(first: string, last: string): string[] {
    return this.ids.slice((this.places.get(idKey(first)) ?? Infinity) + 1, this.places.get(idKey(last)) ?? 0);
  }

  /** The stories and epics that a text names. A bare number counts only if it is a story's, so `Node 20.1` is none. */
  namedIn(text: string, epic = ''): References {
    const found: References = { stories: [], epics: [] };
    let kind: 'epic' | 'story' | undefined;
    let done = 0;
    for (const { 0: written, index } of text.matchAll(ID)) {
      const gap = text.slice(done, index);
      const [word, epicWord] =
        WORD.exec(`${gap}${/^(?:story|epic)[-.]/.exec(written)?.[0] ?? ''}`.slice(-40)) ?? [];
      const isRange = done > 0 && THROUGH.test(gap);
      const followsWord =
        !word &&
        !isRange &&
        !JOINS.test(gap) &&
        /\p{L} ?$/u.test(gap) &&
        !/\b(?:after|on|requires|needs) $/i.test(gap);
      kind = word ? (epicWord ? 'epic' : 'story') : isRange || JOINS.test(gap) ? kind : undefined;
      done = index + written.length;
      const id = written.replace(/^(?:story|epic)[-.]/, '');

      if (kind === 'epic') {
        const [from = 0, to = 0] = (isRange ? [found.epics.at(-1), id] : id.split('-')).map(Number);
        const span =
          to > from && to - from < 100
            ? Array.from({ length: to - from + 1 }, (_, at) => String(from + at))
            : [shownId(id)];
        found.epics.push(...span);
        continue;
      }
      const [first = '', last = ''] = /^(\d+\.\d+[a-z]?)-(\d+\.\d+[a-z]?)$/.exec(id)?.slice(1) ?? [];
      const known = followsWord ? undefined : this.find(id, kind ? epic : '');
      if (!known && this.find(first) && this.find(last)) {
        found.stories.push(this.find(first) ?? first, ...this.between(first, last), this.find(last) ?? last);
      } else if (known ?? (kind === 'story' && /\d[.-]\d/.test(id))) {
        if (isRange && known) found.stories.push(...this.between(found.stories.at(-1) ?? '', known));
        found.stories.push(known ?? shownId(id));
      }
    }
    return found;
  }
}

/** What the lines under `Prerequisites` or `Depends on` name. Remarks in brackets or after a dash are left out. */
export function dependenciesIn(lines: Line[], ids: StoryIds, epic: string): References {
  const named = sectionsOf(lines, 'dependencies').flatMap((section) => {
    const content = contentOf(section).filter((line) => isContent(line) && line.kind !== 'code');
    const reversedFrom = content.findIndex(
      (line) => !line.item && /^\W*(?:blocks|enables|unblocks|downstream)\b/i.test(line.text),
    );
    return content.slice(0, reversedFrom < 0 ? undefined : reversedFrom).map(({ text }) => {
      const whole = unformatted(text.slice(0, 2000)).replace(REVERSED, '');
      if (NONE.test(fold(whole))) return ids.namedIn('');
      const plain = whole.replace(/[(（][^()（）]*[)）]/g, '');
      const tries = [plain.split(/ [–—-] (?!\d|Story)|\. /)[0] ?? '', plain, whole].map((part) =>
        ids.namedIn(part, epic),
      );
      return tries.find(({ stories, epics }) => stories.length + epics.length > 0) ?? ids.namedIn('');
    });
  });
  return {
    stories: [...new Set(named.flatMap(({ stories }) => stories))],
    epics: [...new Set(named.flatMap(({ epics }) => epics))],
  };
}
