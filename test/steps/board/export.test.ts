import { NotionError } from '../../../sandbox/notion/workspace.js';
import { planSchema } from '../../../src/domain/plan/plan.js';
import { exportPlan, notionPage } from '../../../src/steps/board/index.js';
import { LOCK_TEXT } from '../../../src/systems/locking/lock.js';
import { lockBlock } from '../../../src/systems/notion/lock-block.js';
import { startNotion } from './notion.js';

const story = (key, more = {}) => ({
  key,
  title: key,
  acceptance: ['It works'],
  tasks: [{ key: `${key}-1`, title: 'Build', instructions: 'Build it' }],
  ...more,
});
const planOf = (...stories) => planSchema.parse({ features: [{ key: 'f', title: 'F', stories }] });
const numbered = (amount, word) => Array.from({ length: amount }, (_, at) => `${word} ${at}`);

const send = (notion, plan, { writeInterval = 0, number = 1, ...target } = {}) =>
  exportPlan(
    { connection: { repository: 'example/sample', writeInterval } },
    { number, title: 'Epic' },
    plan,
    {
      page: notion.space.home.id,
      token: notion.token,
      log() {},
      ...target,
    },
  );

test('a page is named by its id or by any form of its link', () => {
  const [id, other] = ['0123456789abcdef0123456789abcdef', 'f'.repeat(32)];
  const forms = [
    ` ${id.toUpperCase()} `,
    '01234567-89ab-cdef-0123-456789abcdef',
    `https://www.notion.so/team/Cafe-Decade-${id}?pvs=4#${other}`,
    `https://team.notion.site/${id}/?v=${other}`,
    `https://www.notion.so/${other}?v=${other}&p=${id}`,
  ];
  expect(forms.map(notionPage)).toEqual(forms.map(() => id));
  for (const bad of ['Roadmap', `${id}0`, 'https://www.notion.so/team'])
    expect(() => notionPage(bad)).toThrow(bad);
});

describe('a fault at any write ends in the same database', () => {
  const first = planOf(story('b', { depends_on: ['a'] }), story('a', { acceptance: numbered(120, 'Old') }));
  const second = planOf(story('b'), story('a', { depends_on: ['b'], acceptance: numbered(120, 'New') }));
  const faults = {
    'a lost answer': (carryOut) => carryOut() && { status: 502, body: {} },
    'a reset': (carryOut) => void carryOut(),
    'a 429': (carryOut, nth) => {
      if (nth % 2 === 0) return carryOut();
      throw new NotionError(429, 'rate_limited', 'Slow down', { 'retry-after': '0' });
    },
  };

  /** Every single write meets the fault. A run that gives up is started again, as one that was killed would be. */
  async function bothPlans(fault = (carryOut) => carryOut()) {
    const notion = await startNotion({ namesRelations: false });
    notion.fault = (carryOut, { write }) => (write ? fault(carryOut, notion.writes().length) : carryOut());
    const finish = (plan, runs = 5) =>
      send(notion, plan).then(notion.state, (error) => {
        if (error.code !== 'notion-unavailable' || runs === 0) throw error;
        return finish(plan, runs - 1);
      });
    return [await finish(first), await finish(second)];
  }

  test('whether it is a lost answer, a reset or a 429', async () => {
    const result = await bothPlans();
    expect(result[1]).toMatchObject({
      databases: 1,
      boards: 1,
      rows: [
        { Name: 'F', Children: ['a', 'b'] },
        { Name: 'a', 'Blocked by': ['b'], Blocks: [] },
        { Name: 'b', 'Blocked by': [], Blocks: ['a'] },
      ],
    });
    expect(result[1].rows[1].body.filter((line) => /Old|New/.test(line))).toEqual(
      numbered(120, 'bulleted_list_item: New'),
    );
    for (const [name, fault] of Object.entries(faults))
      expect([name, await bothPlans(fault)]).toEqual([name, result]);
  });

  test('even if the plan is changed back after the interruption', async () => {
    const notion = await startNotion();
    await send(notion, first);
    const before = notion.row('a').body;
    let isDown = false;
    notion.fault = (carryOut, { name }) =>
      isDown ? undefined : ((isDown = name === 'PATCH /blocks/:id'), carryOut());
    const changed = planOf(story('b', { depends_on: ['a'] }), story('a'));
    await expect(send(notion, changed)).rejects.toMatchObject({ code: 'notion-unavailable' });
    notion.fault = (carryOut) => carryOut();
    await send(notion, first);
    expect(notion.row('a').body).toEqual(before);
  });
});

test("a changed plan keeps people's edits, notes and pages, and another Epic has its own database", async () => {
  const notion = await startNotion();
  const { space } = notion;
  await send(notion, planOf(story('a'), story('b')));
  space.setValues(notion.page('a'), {
    Status: { status: { name: 'Done' } },
    Assignee: { select: { name: 'me' } },
  });
  space.addBlocks(notion.page('a'), [{ paragraph: { rich_text: [{ text: { content: 'My note' } }] } }]);

  const plan = planOf(story('a', { title: 'A', acceptance: ['It is fast'] }));
  expect(await send(notion, plan)).toMatchObject({ created: 0, updated: 2, dropped: ['story/b'] });
  expect(notion.row('A')).toMatchObject({ Status: 'Done', Assignee: 'me' });
  expect(notion.row('A').body.join('|')).toMatch(/^[^|]*\|[^|]*It is fast\|.*My note$/);
  expect(notion.row('b')).toBeDefined();

  await send(notion, plan, { number: 12 });
  expect(notion.state().databases).toBe(2);
});

test("long and odd text arrives whole, within Notion's limits", async () => {
  const notion = await startNotion();
  const long = `x${'😀漢'.repeat(120_000)}`;
  const odd = 'Keep <b>this</b> ![image](a.png) [near](./a.md)';
  const acceptance = [long, odd, '**a** '.repeat(150).trim(), '```klingon\nnuqneH\n```'];
  const labels = ['a, b', 'A, B', 'x'.repeat(200)];
  await send(notion, planOf(story('a', { acceptance, labels })));
  const { body, Labels } = notion.row('a');
  const bullets = body
    .filter((line) => line.startsWith('bulleted'))
    .map((line) => line.replace(/^\w+: /, ''));
  expect(bullets.join('') === long + odd + 'a '.repeat(150).trim()).toBe(true);
  expect(body).toContain('plain text: nuqneH');
  expect(Labels).toEqual(['A， B', `${'x'.repeat(99)}…`]);
});

test('more rows than one answer holds are all found again', async () => {
  const notion = await startNotion();
  const plan = planOf(...numbered(100, 's').map((key) => story(key.replace(' ', '-'))));
  await send(notion, plan);
  const writes = notion.writes().length;
  expect(await send(notion, plan)).toMatchObject({ created: 0, updated: 0 });
  expect(notion.writes()).toHaveLength(writes);
});

test("the usual pause stays within Notion's rate, and without it a 429 is waited out", async () => {
  const notion = await startNotion();
  await send(notion, planOf(story('a')));
  notion.realTime = true;
  const throttled = async (writeInterval) => {
    notion.calls.length = 0;
    await send(notion, planOf(story('a')), { writeInterval });
    return notion.calls.filter(({ status }) => status === 429).length;
  };
  expect(await throttled(1000)).toBe(0);
  expect(await throttled(0)).toBeGreaterThan(0);
});

test('a refusal names its mend, and nothing is written', async () => {
  const notion = await startNotion();
  const plan = planOf(story('a'));
  await send(notion, plan);
  const writes = notion.writes().length;
  const refusal = (target) =>
    send(notion, plan, target).catch(({ code, message, mend }) => `${code}: ${message} ${mend}`);
  expect(await refusal({ token: 'other' })).toMatch(/^notion-refused: .*401.*NOTION_TOKEN/);
  expect(await refusal({ page: 'a'.repeat(32) })).toMatch(/^notion-refused: .*404.*Connections/);
  notion.space.setValues(notion.page('a'), { Revision: { rich_text: [{ text: { content: 'v2 x' } }] } });
  expect(await refusal({})).toMatch(/^newer-format/);
  notion.space.setColumns(notion.space.all('data_source')[0], { Key: { name: 'Id' } });
  expect(await refusal({})).toMatch(/^notion-refused: .*property `Key`/);
  expect(notion.writes()).toHaveLength(writes);
});

test('two exports at once make one database, and leave no lock behind', async () => {
  const notion = await startNotion();
  const plan = planOf(story('a'), story('b'));
  await Promise.all([send(notion, plan), send(notion, plan)]);
  expect(notion.state()).toMatchObject({ databases: 1, rows: [{ Name: 'F' }, { Name: 'a' }, { Name: 'b' }] });
  expect(notion.space.childrenOf(notion.space.home).filter(({ type }) => type === 'paragraph')).toEqual([]);
});

test('a lock in Notion can be renewed', async () => {
  const notion = await startNotion();
  const lock = lockBlock({ token: notion.token, apiUrl: notion.url, interval: 0 }, notion.space.home.id);
  await lock.create(`${LOCK_TEXT}first`);
  const { id } = await lock.read();
  await lock.rewrite(id, `${LOCK_TEXT}second`);
  expect(await lock.read()).toEqual({ id, text: `${LOCK_TEXT}second` });
});
