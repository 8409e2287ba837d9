import { parseConfig } from '../../../src/domain/config/config.js';
import { assemble } from '../../../src/steps/execute/engineer/briefing.js';
import { chunksOf, tokensIn } from '../../../src/steps/execute/engineer/knowledge.js';
import { readLibrary } from '../../../src/steps/execute/engineer/library.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from './repository.js';

const filler = (topic) => `The ${topic} follows its own rules. `.repeat(30);
const spec = ['Overview', ...Array.from({ length: 60 }, (_, index) => `Widget${index}`), 'Refund rounding']
  .map((title) => `## ${title}\n\n${filler(title.toLowerCase())}`)
  .join('\n\n');

const situation = ({ assignment, brief, library, ...more } = {}) => ({
  library: {
    protocol: '# Protocol',
    personas: new Map([['engineer', 'Be exact.']]),
    rules: [],
    docs: [],
    subjects: [],
    ...library,
  },
  brief: {
    story: { heading: 'Story `pay`', text: 'Pay back\n\n- Cents are exact' },
    criteria: ['Cents are exact'],
    documents: [{ name: 'Tech Spec', kind: 'plan', text: spec }],
    ...brief,
  },
  assignment: { heading: 'Do now', text: 'Add roundRefund()', files: [], persona: 'engineer', ...assignment },
  branch: 'Nothing yet',
  checks: ['npm test'],
  feedback: {},
  budget: 2000,
  ...more,
});

test('a long document is cut to the budget, and keeps its opening and the section that the Task is about', async () => {
  const { prompt, contents } = await assemble(situation());
  expect(tokensIn(spec)).toBeGreaterThan(15_000);
  expect(tokensIn(prompt)).toBeLessThanOrEqual(2000);
  expect(prompt).toMatch(
    /## Overview[^]*\[…\][^]*## Refund rounding[^]*### Do now\n\n```text\nAdd roundRefund\(\)\n```$/,
  );
  expect(contents.included).toContainEqual(
    expect.stringMatching(/^Tech Spec, \d of 62 parts: Overview;.*Refund rounding$/),
  );
  expect(contents.left_out).toEqual([expect.stringMatching(/^Tech Spec, 5\d of 62 parts: Widget/)]);
  expect((await assemble(situation())).prompt).toBe(prompt);
});

test('every budget is kept to, and one that has room for all cuts nothing', async () => {
  for (const budget of [1000, 1234, 3000, 9999]) {
    expect((await assemble(situation({ budget }))).contents.tokens).toBeLessThanOrEqual(budget);
  }
  const { prompt, contents } = await assemble(situation({ budget: 30_000 }));
  expect(prompt).toContain(spec.trim());
  expect(contents.left_out).toEqual([]);
});

test('the Task and the criteria are whole, however small the budget is', async () => {
  const text = `Do it. ${filler('Task').repeat(20)}The end.`;
  const story = { heading: 'Story', text: `${filler('Story').repeat(20)}The last criterion.` };
  const { prompt, contents } = await assemble(situation({ assignment: { text }, brief: { story } }));
  expect(prompt).toContain(text);
  expect(prompt).toContain(story.text);
  expect(contents).toMatchObject({ left_out: ['Tech Spec'] });
  expect(contents.tokens).toBeGreaterThan(contents.budget);
});

test("a reference doc goes in only if it bears on the work, in any script, and the project's rules always do", async () => {
  const docs = [
    { name: 'AGENTS.md', kind: 'rules', text: 'Indent with tabs.' },
    { name: 'docs/a.md', kind: 'reference', text: '# 退款\n\n四舍五入' },
    { name: 'docs/b.md', kind: 'reference', text: '# Logging\n\nUse JSON.' },
  ];
  const { contents } = await assemble(
    situation({ library: { docs }, brief: { documents: [] }, assignment: { text: '实现退款功能' } }),
  );
  expect(contents.included).toEqual(expect.arrayContaining(['AGENTS.md', 'docs/a.md']));
  expect(contents.left_out).toEqual(['docs/b.md']);
});

test('documents are cut at real headings, never inside fenced code, and the chunks are tagged', () => {
  const text =
    '# Shop\n## Basket\nFR1 is in `src/basket.ts`.\n```sh\n# no heading\n```\n\nOrders\n------\nText';
  expect(chunksOf({ name: 'PRD', kind: 'plan', text })).toMatchObject([
    {
      id: 'PRD#1',
      headings: ['Shop', 'Basket'],
      tags: ['plan', 'FR1', 'src/basket.ts'],
      text: expect.stringMatching(/^# Shop[^]*```$/),
    },
    { id: 'PRD#2', headings: ['Shop', 'Orders'], text: 'Orders\n------\nText' },
  ]);
  const unbroken = `x${'😀'.repeat(3000)}`;
  const pieces = chunksOf({ name: 'a', kind: 'plan', text: unbroken }).map((chunk) => chunk.text);
  expect(pieces.join('')).toBe(unbroken);
  expect(pieces.every((piece) => piece.length <= 2000 && piece.isWellFormed())).toBe(true);
});

test('personas and skills come from the repository, and a skill goes only to the Tasks that it names', async () => {
  const { folder, base, commit } = repositoryWith({
    files: {
      '.github/epicline/personas/dba.md': 'You mind the locks.',
      '.github/epicline/skills/sql/SKILL.md':
        '\ufeff---\r\nname: sql\r\npaths: db/**\r\n---\r\nName each index.',
      '.github/epicline/skills/flaky.md': '---\npersonas: [qa-engineer]\n---\nNever sleep.',
      '.github/epicline/skills/all.md': 'Write plainly.',
    },
  });
  const read = (at) => readLibrary(new Git(folder), at, parseConfig(undefined));
  const library = await read(base);
  const sayings = async (assignment) => {
    const { prompt } = await assemble(
      situation({ library, assignment, brief: { documents: [] }, budget: 9000 }),
    );
    return prompt.match(
      /mind the locks|a test engineer|a software engineer|each index|Never sleep|plainly|name: sql/g,
    );
  };
  expect(await sayings({ persona: 'dba', files: ['db/1.sql'] })).toEqual([
    'mind the locks',
    'plainly',
    'each index',
  ]);
  expect(await sayings({ persona: 'qa-engineer', files: ['a.js'] })).toEqual([
    'a test engineer',
    'plainly',
    'Never sleep',
  ]);
  expect(await sayings({ persona: 'poet', files: ['a.js'] })).toEqual(['a software engineer', 'plainly']);

  await expect(
    read(commit({ '.github/epicline/skills/all.md': '---\npaths: { a: b }\n---\n' })),
  ).rejects.toMatchObject({
    code: 'bad-config',
    message: expect.stringMatching(/skills\/all\.md.*line 2/),
  });
});
