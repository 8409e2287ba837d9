import { EPIC_WORD, STORY_WORD } from '../../domain/story-text/words.js';
import { idKey, shownId } from '../ids.js';
import { STORY_ID } from '../formats/bmad-flat/titles.js';

const WORD = new RegExp(String.raw`(?<![a-z])(?:(${EPIC_WORD}s?)|stories|${STORY_WORD}s?)[ #-]?$`, 'iu');
const ID = new RegExp(String.raw`(?<![\w.])(?:${STORY_ID})`, 'gu');
const JOINS = /^[\s,;&+/、，和与]*(?:(?:and|or|y|e|et|und|и)\s+)?$/;
const THROUGH = new RegExp(
  String.raw`^\s*(?:[-–~～]|\.{2,3}|to|through|thru|a|à|bis)\s*(?:${STORY_WORD} )?$`,
  'iu',
);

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
