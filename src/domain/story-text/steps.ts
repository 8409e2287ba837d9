import { unformatted, type Line } from '../../base/markdown/parse.js';
import { fold, startsWith } from './words.js';

const OPENINGS = [
  ['name', /^(?:ac|ca|ak|кп)[-_ #.]*\d/],
  [
    'name',
    startsWith(
      `(?:scenario(?: outline)?|escenario|cenário|szenario|сценарий|[场場]景|シナリオ|시나리오) ?[0-9a-z]?[0-9.]* ?[:-]`,
    ),
  ],
  [
    'given',
    startsWith(
      `given, dad[oa]s?, étant donnée?s?, soit, sachant, angenommen, gegeben, dat[oa] che, dato, gegeven, givet, gitt, zakładając, mając, diyelim ki, diberikan, cho trước, giả sử, дано, допустим, пусть, припустимо, 假[设設如定], [给給]定, 前提, 주어진, 전제, بفرض, בהינתן`,
    ),
  ],
  [
    'when',
    startsWith(
      `when, [cq]uando, quand, lorsqu[e'], wenn, wanneer, när, når, gdy, kiedy, ketika, khi, когда, коли, [当當], もし, 만일, 만약, عندما, כאשר`,
    ),
  ],
  [
    'then',
    startsWith(
      `then, entonces, então, alors, dann, allora, dan, då, så, wtedy, o zaman, maka, thì, тогда, то, тоді, 那[么麼], [则則], ならば, 그러면, אז`,
    ),
  ],
  [
    'and',
    startsWith(
      `and, but, y, e, pero, mas, et, mais, und, aber, en, och, og, oraz, và, и, і, та, но, 并且, 而且, 且, かつ, 그리고`,
    ),
  ],
  [
    'role',
    startsWith(
      `as (?:an?|the|any)(?![a-z]), as [^,]+(?=, i ), como, en tant qu[e'], als, come, in qualità di, jako, som, sebagai, là một, với tư cách, как, як, 作[为為], 身[为為]`,
    ),
  ],
] as const;

const WISH =
  /\bi (?:want|need|would like|can)\b|quiero|quero|je (?:veux|souhaite)|möchte|voglio|хочу|我[想希需]|として|(?:로서|으로서)/iu;

export type Step = (typeof OPENINGS)[number][0];

/** Readers ask several times about each line and its neighbours. */
const recentSteps = new Map<string, Step | undefined>();
const MAX_RECENT = 1000;

/** What a line opens with: the name of a criterion, a Gherkin keyword, or the role of a user story. */
export function stepOf({ text }: Pick<Line, 'text'>): Step | undefined {
  if (!recentSteps.has(text)) {
    if (recentSteps.size >= MAX_RECENT) recentSteps.clear();
    const words = fold(unformatted(text.slice(0, 120))).replace(/^[^\p{L}]+/u, '');
    recentSteps.set(text, OPENINGS.find(([, opening]) => opening.test(words))?.[0]);
  }
  return recentSteps.get(text);
}

export function holdsWish(text: string): boolean {
  return WISH.test(unformatted(text));
}

/** Whether a text has its Then or its Shall, also where all steps share a line. */
export function holdsOutcome(text: string): boolean {
  return (
    /\b(?:then|shall)\b/i.test(text) ||
    text.split(/[,;，；]|\*\*/).some((part) => stepOf({ text: part }) === 'then')
  );
}
