import { blocks, count, list, section } from '../../../base/markdown/blocks.js';
import { inline, truncate } from '../../../base/markdown/escape.js';
import { placeLink } from '../../../base/markdown/place.js';
import { citationChecker, type Citation } from '../../runtime/citations.js';
import type { Change } from '../input/change.js';
import { REACHES, walkthroughAnswer, type WalkthroughAnswer } from '../reviewers/answers.js';
import { figuresOf, type Figures } from './figures.js';

const MAX_ITEMS = 5;
const MAX_STOPS = 4;

interface Stop {
  path: string;
  line: number;
  note: string;
}

/** A guide to a change for the person who signs it off. Every stop is a real line. */
export interface Walkthrough {
  intent: string;
  figures: Figures;
  concerns: { title: string; why: string; stops: Stop[] }[];
  risks: (Stop & { tag: string })[];
  try_it: string[];
}

/** Without an answer there are still the title and the figures, so this never fails a review. */
export async function walkthroughFor(
  change: Change,
  answer: WalkthroughAnswer = walkthroughAnswer.parse({}),
): Promise<Walkthrough> {
  const cited = [...answer.concerns.flatMap(({ stops }) => stops), ...answer.risks];
  const check = await citationChecker(change.tree, cited, change.all);
  const real = (stop: Citation & { note: string }): Stop[] => {
    const place = check.place(stop);
    return place && place.state !== 'deleted'
      ? [{ path: place.path, line: place.line, note: stop.note }]
      : [];
  };
  return {
    intent: answer.intent.trim() || change.brief.title,
    figures: await figuresOf(change),
    concerns: answer.concerns
      .map(({ title, why, stops }) => ({ title, why, stops: stops.flatMap(real).slice(0, MAX_STOPS) }))
      .filter(({ title, stops }) => title.trim() && stops.length > 0)
      .slice(0, MAX_ITEMS),
    risks: answer.risks
      .toSorted((a, b) => REACHES.indexOf(a.reach) - REACHES.indexOf(b.reach))
      .flatMap((risk) => real(risk).map((stop) => ({ ...stop, tag: risk.tag })))
      .slice(0, MAX_ITEMS),
    try_it: answer.try_it.filter((step) => step.trim()).slice(0, MAX_ITEMS),
  };
}

function renderFigures({ files, modules, logic, crossings, interfaces }: Figures): string {
  return [
    count(files, 'file'),
    count(modules, 'module'),
    `${count(logic, 'line')} of logic`,
    count(crossings, 'boundary crossing'),
    count(interfaces, 'new public interface'),
  ].join(' · ');
}

/** `files` is the address under which the reviewed commit's files are shown, if there is one. */
export function renderWalkthrough(
  { intent, figures, concerns, risks, try_it }: Walkthrough,
  files?: string,
): string {
  const short = (text: string, length: number) => inline(truncate(text, length));
  const stop = ({ path, line, note }: Stop) => `${placeLink(path, line, files)} ${short(note, 120)}`.trim();
  const reading = concerns.map(({ title, why, stops }, index) =>
    `${index + 1}. **${short(title, 80)}** ${short(why, 240)}\n${list(stops.map(stop))}`.replaceAll(
      '\n',
      '\n   ',
    ),
  );
  return blocks(
    section('Walkthrough', blocks(short(intent, 600), renderFigures(figures))),
    section('Read in this order', reading.join('\n')),
    section('Risk spots', list(risks.map((risk) => `\`${risk.tag}\` ${stop(risk)}`))),
    section('See it working', list(try_it.map((step) => short(step, 240)))),
  );
}
