import { shownId } from '../../ids.js';
import type { StoryIds } from '../../story/references.js';

const PREFIX = /^story[-_. ]?/i;
const NUMBERED =
  /^(?:ep?-?\d+[a-z]?[-._]?(?:us|s)-?\d+[a-z]?|(?:e|s|us-?)?\d{1,3}[a-z]?[-._]\d{1,3}[a-z]?(?:[-._]\d{1,2}[a-z]?(?![^-._ ]))?)(?![^-._ ])/i;

/** The id that a sprint key or a file name starts with, and the words after it: `1-2-user-auth` is story 1.2. */
export function splitKey(key: string): { id: string; words: string } | undefined {
  const name = key.replace(PREFIX, '').replace(/^epic[-_]?(\d+)[-_.]story[-_]?(?=\d)/i, '$1-');
  const id = NUMBERED.exec(name)?.[0];
  if (id === undefined) return undefined;
  return {
    id: shownId(id),
    words: name
      .slice(id.length)
      .replace(/^\.story/, '')
      .replace(/[-_.]+/g, ' ')
      .trim(),
  };
}

/**
 * The story that each key means. `3-5-1-x` is story 3.5.1 if there is one, and otherwise story 3.5, unless
 * another key already is: `2-4-3d-view` and `2-1-2-factor-login` have only two parts.
 */
export function matchKeys(keys: string[], ids: StoryIds): (string | undefined)[] {
  const exact = keys.map((key) => ids.find(splitKey(key)?.id ?? key));
  const taken = new Set(exact);
  return keys.map((key, index) => {
    if (exact[index]) return exact[index];
    const parts = key
      .replace(PREFIX, '')
      .split(/[-_. ]/)
      .slice(0, 4);
    const shorter = parts.map((_, at) => ids.find(parts.slice(0, parts.length - at).join('-'))).find(Boolean);
    if (taken.has(shorter)) return undefined;
    taken.add(shorter);
    return shorter;
  });
}
