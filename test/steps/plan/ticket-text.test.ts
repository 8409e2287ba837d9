import { digest } from '../../../src/base/text/digest.js';
import { checklistOf } from '../../../src/domain/tickets/checklist.js';
import * as text from '../../../src/domain/tickets/ticket-text.js';
import { hasText, isHighRisk, referenceTo, tasksOf, textDigest } from '../../../src/domain/tickets/ticket.js';

const FENCED = '```gherkin\nScenario: one\n  ### Covers\n  Given a\n```';

test.each([
  ['as written', '### Acceptance criteria\n\n- Given a\n- Given b\n\n### Covers\n\nFR1'],
  ['with CRLF and numbers', '## acceptance criteria:\r\n1. Given a\r\n2. Given b\r\n### Covers\r\n- FR1'],
  [
    'with boxes and bold headings',
    '**Acceptance Criteria**\n\n* [x] Given a\n* [ ] Given b\n\n**Covers:**\n\n`FR1`',
  ],
  ['as paragraphs', 'Acceptance\n---\nGiven a\n\nGiven b\n\n# Covers\nFR1.'],
])("a Story's criteria are read %s", (_, body) => {
  expect(text.criteriaOf({ body })).toEqual(['Given a', 'Given b']);
  expect(text.coversOf({ body })).toEqual(['FR1']);
});

test('a fenced scenario is one criterion, and a heading inside it is none', () => {
  const body = `### Acceptance criteria\n\n- ${FENCED.replaceAll('\n', '\n  ')}\n- Given b\nwhen c`;
  expect(text.criteriaOf({ body })).toEqual([FENCED, 'Given b\nwhen c']);
  expect(text.coversOf({ body })).toEqual([]);
});

test('files and requirements are read with or without their formatting', () => {
  expect(text.filesOf({ body: '### Files\n- `a b.ts` (new)\n- ./c.ts, d.ts\n- and so on' })).toEqual([
    'a b.ts',
    'c.ts',
    'd.ts',
  ]);
  const body = '### Requirements\n- **FR1** One\n- NFR-2: Two\n- No code';
  expect(text.requirementsOf({ body })).toEqual([
    { code: 'FR1', text: 'One' },
    { code: 'NFR-2', text: 'Two' },
  ]);
});

test('ticking changes only the subtasks, and lapses no approval', () => {
  const task = { title: 'T', body: '- [ ] mine\r\n\r\n### Subtasks\r\n\r\n- [ ] a\r\n- [x] b\r\n' };
  const body = text.withTicks(task.body, text.itemsUnder(task.body, text.HEADINGS.subtasks));
  expect(body).toBe(task.body.replace('[ ] a', '[x] a'));
  expect(text.subtasksOf({ body }).map(({ done }) => done)).toEqual([true, true]);
  expect(textDigest({ ...task, body })).toBe(textDigest(task));
  expect(hasText(task, digest(JSON.stringify([task.title, task.body])).slice(0, 32))).toBe(true);
  expect(hasText({ ...task, body: `${body}- [ ] c` }, textDigest(task))).toBe(false);
});

test("a checklist's Tasks keep their keys and risk when people edit and add to it", () => {
  const body = '### Tasks\n\n- [x] **Renamed\n  twice** (`a`)\n\n  Do it\n- [ ] **B** (`b`)\n- [ ] Added';
  const tasks = [{ key: 'a' }, { key: 'b', risk: 'high' }];
  const story = { number: 7, body, labels: ['risk::high'], children: [], marker: { epic: 1, tasks } };
  expect(tasksOf(story).map((task) => [task.title, task.body, isHighRisk(task)])).toEqual([
    ['Renamed twice', 'Do it', false],
    ['B', '', true],
    ['Added', '', true],
  ]);
  expect(referenceTo(tasksOf(story)[1])).toBe('`b` in #7');
  expect(checklistOf(body.replace('(`b`)', '(`a`)')).map(({ key }) => key)[1]).toMatch(/^item-/);
  expect(tasksOf({ ...story, marker: undefined })).toMatchObject([{ number: 7 }]);
});
