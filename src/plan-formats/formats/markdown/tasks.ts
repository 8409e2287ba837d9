import { fence } from '../../../base/markdown/escape.js';
import { sourceOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { TIERS } from '../../../domain/config/config.js';
import { keySchema } from '../../../domain/plan/plan.js';
import { criteriaSections } from '../../../domain/story-text/criteria.js';
import type { Task } from '../../model.js';
import { isQuoted, itemsOf, readFields } from './fields.js';

const TITLE = /^(?:(✅) ?|\[([ x])\] )?Task(?: ?[\d.]*\d[a-z]?\b\s*[:.)–—-]?|\s*[:–—-])\s*(.*)/i;
const FIELDS = /^(?:files|persona|tier|risk|subtasks)$/i;

interface Scenario {
  lines: Line[];
  source: string;
}

/** The Gherkin fences, with their marks. */
export function scenariosIn(lines: Line[]): Scenario[] {
  return lines.flatMap((line, start) => {
    if (line.kind !== 'mark' || !/^(?:`{3,}|~{3,}) *(?:gherkin|feature|cucumber)\b/i.test(line.text))
      return [];
    const end = lines.findIndex(({ kind }, index) => index > start && kind !== 'code');
    const own = lines.slice(start, end < 0 ? undefined : end + Number(lines[end]?.kind === 'mark'));
    return { lines: own, source: sourceOf(own.filter(({ kind }) => kind === 'code')) };
  });
}

function headOf(line: Line): RegExpExecArray | null {
  const isHead = line.kind === 'heading' || (line.kind === 'text' && line.text.startsWith('**'));
  return isHead && !isQuoted(line) ? TITLE.exec(unformatted(line.text)) : null;
}

function nameOf(gherkin: string): string {
  const [scenarios, feature] = [/^\s*Scenario.*?: *(.+)/gm, /^\s*Feature: *(.+)/gm].map((pattern) =>
    [...gherkin.matchAll(pattern)].map(([, name = '']) => name),
  );
  return (scenarios?.length === 1 ? scenarios[0] : feature?.[0]) ?? scenarios?.[0] ?? 'Meet the scenario';
}

function taskOf(head: Line, below: Line[]): Task {
  const [, sign, box, title] = headOf(head) ?? [];
  const { values, rest } = readFields(below, FIELDS);
  const body = sourceOf(rest.filter(({ kind }) => kind !== 'rule')).replace(/\n{3,}/g, '\n\n');
  const [isHigh, reason] = /^high\b\W*(.*)/i.exec(values.get('risk') ?? '') ?? [];
  const place = { ticked: undefined, line: head.number, subtasks: [] };
  return {
    ...place,
    text: `${title || nameOf(body)}\n${body}`.trim(),
    ticked: sign ? true : box ? box !== ' ' : head.ticked,
    subtasks: (values.get('subtasks')?.split('\n') ?? []).map((text) => ({ ...place, text })),
    traits: {
      files: values.has('files') ? itemsOf(values.get('files')) : undefined,
      persona: keySchema.safeParse(values.get('persona')).data,
      tier: TIERS.find((tier) => tier === values.get('tier')),
      ...(isHigh && { risk: 'high', risk_reason: reason }),
    },
  };
}

/** A Task is what stands below `Task 1: …`, or else a Gherkin fence by itself. */
export function splitTasks(lines: Line[]): { tasks: Task[]; rest: Line[] } {
  const parts = new Map<Line, Line[]>();
  const outside: Line[] = [];
  let head: Line | undefined;
  for (const line of lines) {
    if (line.kind === 'heading' && !isQuoted(line) && line.level <= (head?.level || 6)) head = undefined;
    if (headOf(line)) parts.set((head = line), []);
    else ((head && parts.get(head)) ?? outside).push(line);
  }
  const criteria = new Set(criteriaSections(outside).flatMap((section) => section.lines));
  const bare = scenariosIn(outside.filter((line) => !criteria.has(line) && !isQuoted(line)));
  const taken = new Set(bare.flatMap((scenario) => scenario.lines));
  const tasks = [
    ...[...parts].map(([line, below]) => taskOf(line, below)),
    ...bare.map(({ lines: [first], source }) => ({
      text: `${nameOf(source)}\n${fence(source, 'gherkin')}`,
      ticked: undefined,
      line: first?.number ?? 1,
      subtasks: [],
    })),
  ];
  return { tasks: tasks.sort((a, b) => a.line - b.line), rest: outside.filter((line) => !taken.has(line)) };
}
