import fc from 'fast-check';
import { readFlatFiles } from '../../src/plan-formats/formats/bmad-flat/format.js';
import { storiesOf } from '../../src/plan-formats/index.js';

const read = (text, path = 'epics.md') => readFlatFiles([{ path, text, role: 'epics' }]);
const outline = (...args) =>
  read(...args).epics.map(({ id, stories }) => `${id}: ${stories.map((story) => story.id).join(' ')}`.trim());
const BODY = '\n\nAs a cook, I want it, so that I eat.\n\n**Acceptance Criteria:**\n\n- It works\n\n';
const only = (body) => storiesOf(read(`## Epic 1: Pantry\n\n### Story 1.1: Stock\n\n${body}\n`))[0];

describe('a story is found', () => {
  test.each([
    ['### Story 1.2: Stock', '1.2'],
    ['###### Story 1.2 : Stock', '1.2'],
    ['## Story 1-2 — Stock', '1.2'],
    ['### STORY 01.02 - Stock', '1.2'],
    ['### Story 1.2a Stock', '1.2a'],
    ['### Story 1.2.3. Stock', '1.2.3'],
    ['### 📦 **Story 1.2:** Stock', '1.2'],
    ['### 4.1 Story 1.2: Stock', '1.2'],
    ['### [Story 1.2: Stock](stock.md)', '1.2'],
    ['### Story 1.2 (new): Stock', '1.2'],
    ['### Story 1.2 (Stock)', '1.2'],
    ['### Story 1.2bis: Stock', '1.2bis'],
    ['### Story 1.2-fix: Stock', '1.2-fix'],
    ['### Story #1.2: Stock', '1.2'],
    ['###Story 1.2: Stock', '1.2'],
    ['###\u00a0Story\u00a01.2\u00a0: Stock', '1.2'],
    ['<a id="stock"></a>\n### Story 1.2: Stock', '1.2'],
    ['Story 1.2: Stock\n---', '1.2'],
    ['### User Story 1.2: Stock', '1.2'],
    ['### Tech Story 1.2: Stock', '1.2'],
    ['### Spike 1.2: Stock', '1.2'],
    ['### US-1.2: Stock', '1.2'],
    ['### US1.2 Stock', '1.2'],
    ['### S1.2: Stock', '1.2'],
    ['### S-1.2 · Stock', '1.2'],
    ['### E1-S2: Stock', '1.2'],
    ['### Story E1.S2: Stock', '1.2'],
    ['### Story E1.2: Stock', '1.2'],
    ['### STORY-1.2: Stock', '1.2'],
    ['### [1.2] Stock', '1.2'],
    ['### 1.2 Stock', '1.2'],
    ['### Story 2: Stock', '1.2'],
    ['### Story UX-2: Stock', 'UX-2'],
    ['### Story 1.2-FE: Stock', '1.2-FE'],
    ['### Story 1b.2: Stock', '1b.2'],
    ['### Story A.2: Stock', 'A.2'],
    ['### Story 1.R: Stock', '1.R'],
    ['### US-007: Stock', 'US-007'],
    ['### SHOP-7: Stock', 'SHOP-7'],
    ['### História 1.2: Stock', '1.2'],
    ['### Historia de Usuario 1.2: Stock', '1.2'],
    ['### История 1.2. Stock', '1.2'],
    ['### 故事1.2：Stock', '1.2'],
    ['### ストーリー 1.2: Stock', '1.2'],
    ['### 스토리 1.2: Stock', '1.2'],
    ['### Hadithi 1.2: Stock', '1.2'],
    ['**Story 1.2: Stock**', '1.2'],
    ['**Story 1.2:** Stock', '1.2'],
    ['**Story 1.2** Stock', '1.2'],
    ['**1.2 Stock**', '1.2'],
    ['Story 1.2: Stock', '1.2'],
    ['- Story 1.2: Stock', '1.2'],
    ['1. **Story 1.2: Stock** (3 points)', '1.2'],
  ])('as %j', (heading, id) => {
    const { epics, problems } = read(`# Plan\n\n## Epic 1: Pantry\n\n${heading}${BODY}`);
    expect(epics).toMatchObject([
      { id: '1', title: 'Pantry', stories: [{ id, title: 'Stock', criteria: ['It works'] }] },
    ]);
    expect(problems).toEqual([]);
  });

  test.each([
    ['### Story 1.1: Stock ✅', 'done'],
    ['### ✅ Story 1.1: Stock', 'done'],
    ['### Story 1.1: Stock [DONE]', 'done'],
    ['### [DONE] Story 1.1: Stock', 'done'],
    ['### Story 1.1: Stock ✅ COMPLETADO', 'done'],
    ['### Story 1.1: Stock — IN PROGRESS', 'in-progress'],
    ['### ~~Story 1.1: Stock~~', 'cancelled'],
    ['### ~~Story 1.1: Stock~~ (done)', 'done'],
    ['- [x] Story 1.1: Stock', 'done'],
    ['### Story 1.1: Stock\n**Points:** 3 | **Status:** Ready for Review', 'review'],
  ])('with the status of %j', (heading, status) => {
    expect(storiesOf(read(`## Epic 1: Pantry\n\n${heading}${BODY}`))).toMatchObject([
      { title: 'Stock', status },
    ]);
  });
});

test.each([
  [
    'epics named in a list and in the body',
    '## Epic List\n### Epic 2: B\n### Epic 3: C\n## Epic 1: A\n### Story 1.1: x\n## Epic 2: B\n### Story 2.1: y',
    ['1: 1.1', '2: 2.1', '3:'],
  ],
  [
    'stories named in a list and in the body',
    `## Epic 1: A\n- Story 1.1: x\n- Story 1.2: y\n### Story 1.1: x${BODY}### Story 1.2: y${BODY}`,
    ['1: 1.1 1.2'],
  ],
  [
    'a summary that repeats the headings',
    `## Epic 1: A\n### Story 1.1: x${BODY}## Progress\n### Epic 1 Summary\n### Story 1.1: x ✅\n### Story 1.1 notes`,
    ['1: 1.1'],
  ],
  [
    'headings that only look like epics',
    '## Epic 1: A\n### Story 1.1: x\n## Epic 9 Dependency Graph\n## Epic 1-3: Risks\n## Epic Summary\n## EPIC LIST',
    ['1: 1.1'],
  ],
  [
    'numbered sections',
    `## 1. Aims\n### 1.1 Scope\n## 2. Epic 1: A\n### 2.1 Goal\n### Story 1.1: x${BODY}#### 1.1.1 Detail\n#### Task 1.1: y\n## 3. Risks\n### 3.1 Cost`,
    ['1: 1.1'],
  ],
  [
    'a bug with the number of a story',
    `## Epic 1: A\n### Story 1.1: Stock${BODY}### Bug 1.1: Crash${BODY}`,
    ['1: 1.1 Bug-1.1'],
  ],
  [
    'no numbers at all',
    '## Epic: One\n### Story: x\n### Story: y\n## Epic: Two\n### Story: z',
    ['1: 1.1 1.2', '2: 2.1'],
  ],
  ['an epic with the number of its stories', '# Epic: One\n## Story 6.1: x', ['6: 6.1']],
  ['a list of future epics', '## Epic 1: A\n### Story 1.1: x\n## Future epics\n- Epic 2: B', ['1: 1.1']],
  [
    'a section named after its story',
    '## Epic 1: A\n### Story 1.1: x\n#### Story 1.1: Acceptance Criteria\n- y',
    ['1: 1.1'],
  ],
  ['two stories under one heading', `## Epic 1: A\n### Story 1.1 & 1.2: x${BODY}`, ['1: 1.1']],
  [
    'an epic after its phase',
    '## Phase 1 — Epic 6-A: F\n### Story 6-A.1: x\n## Risks: Epic 9 delay',
    ['6-A: 6-A.1'],
  ],
  [
    'stories at the level of their epic',
    '## Epic 1: A\n## Story 1.1: x\n## Story 1.2: y\n## Epic 2: B\n## Story 2.1: z',
    ['1: 1.1 1.2', '2: 2.1'],
  ],
  [
    'an epic between two others',
    '## Epic 4: A\n### Story 4.5: x\n## Epic 4.5: B\n### Story 4.5-1: y\n### Story 4.5.2: z',
    ['4: 4.5', '4.5: 4.5-1 4.5.2'],
  ],
  [
    'lettered epics',
    '## Epic A: One\n### Story A1: x\n## Epic 2b – Two\n### Story 2b.1: y\n## Epic UX: Three\n### Story UX.1: z',
    ['A: A1', '2b: 2b.1', 'UX: UX.1'],
  ],
  ['short epic names', '## E1: A\n### S1.1: x\n## EPIC-002: B\n### S2.1: y', ['1: 1.1', '2: 2.1']],
  [
    'translated epics',
    '## Épica 1: A\n### Historia 1.1: x\n## Эпик 2. B\n### История 2.1: y\n## 에픽 3: C\n### 스토리 3.1: z',
    ['1: 1.1', '2: 2.1', '3: 3.1'],
  ],
  [
    'bold epics',
    '**Epic 1: A**\n\n- Story 1.1: x\n- Story 1.2: y\n\n**Epic 2: B**\n\n- Story 2.1: z',
    ['1: 1.1 1.2', '2: 2.1'],
  ],
  [
    'nested lists',
    '- Epic 1: A\n  - Story 1.1: x\n- Epic 2: B\n  - Story 2.1: y\n  - Story 2.2: z',
    ['1: 1.1', '2: 2.1 2.2'],
  ],
  [
    'a table of stories',
    '## Epic 1: A\n\n| Story | Title |\n|---|---|\n| 1.1 | x |\n| 1.2 | y |',
    ['1: 1.1 1.2'],
  ],
  [
    'a bare list of stories',
    '## Epic 1: A\n\n**Stories:**\n- 1.1 x\n- 1.2 y\n\n**Budget:**\n- 1.5 days',
    ['1: 1.1 1.2'],
  ],
  [
    'a later epic that is only sketched',
    `## Epic 1: A\n### Story 1.1: x${BODY}## Epic 2: B\n- Story 2.1: y`,
    ['1: 1.1', '2: 2.1'],
  ],
  ['stories with no epic', '# Plan\n## Story 3.1: x\n## Story 4.1: y', ['3: 3.1', '4: 4.1']],
  [
    'parts of a split story',
    `## Epic 1: A\n## Story 1.1: x${BODY}### Story 1.1a — y\n### Story 1.1b — z`,
    ['1: 1.1 1.1a 1.1b'],
  ],
  [
    'references inside a story',
    `## Epic 1: A\n**Story 1.1: x**${BODY}**Depends on:**\n- Story 7.1: elsewhere\n\n**Story 1.2: y**${BODY}`,
    ['1: 1.1 1.2'],
  ],
  [
    'false headings in code',
    '## Epic 1: A\n### Story 1.1: x\n```md\n## Epic 8: no\n\n### Story 8.1: no\n```\n\n    ### Story 9.1: no',
    ['1: 1.1'],
  ],
  [
    'a fence inside a fence',
    '## Epic 1: A\n### Story 1.1: x\n```gherkin\nGiven\n```yaml\na: b\n```\n```\n\n### Story 1.2: y',
    ['1: 1.1 1.2'],
  ],
  [
    'a fence that is never closed',
    '## Epic 1: A\n### Story 1.1: x\n```js\nlet a\n\n### Story 1.2: y\n```js\nlet b\n```\n### Story 1.3: z',
    ['1: 1.1 1.2 1.3'],
  ],
])('%s', (_, text, expected) => {
  expect([outline(text), read(text).problems]).toEqual([expected, []]);
});

test('a long document is read as a whole, whatever falls where it is cut for the parser', () => {
  const stories = Array.from(
    { length: 60 },
    (_, index) => `### Story 1.${index + 1}: x\n\`\`\`md\n${'## Epic 9: no\n'.repeat(12)}\`\`\``,
  );
  expect(read(stories.join('\n')).epics.map((epic) => [epic.id, epic.stories.length])).toEqual([['1', 60]]);
});

test('an epic takes its number from the name of its file', () => {
  expect(
    read('# Faster search\n\n## Stories\n\n1. **Story 1:** Index\n2. **Story 2:** Rank', 'epic-7-search.md')
      .epics,
  ).toMatchObject([
    { id: '7', title: 'Faster search', stories: [{ id: '7.1' }, { id: '7.2', title: 'Rank' }] },
  ]);
});

test.each([
  ['a list item beside headings', '- Story 1.2: Later'],
  ['a comment', '<!--\n### Story 1.2: Later\n-->'],
  ['a code block', '```\n### Story 1.2: Later\n```'],
  ['a heading with no id', '### Story: Later'],
  ['a table', '| Story | Title |\n|---|---|\n| 1.2 | Later |'],
  ['a heading unlike the others', '#### Story 1.2 considerations'],
  ['a numbered heading', '### 1.2 Later'],
])('what looks like a story in %s is not dropped in silence', (_, text) => {
  const { problems } = read(`## Epic 1: A\n\n${text}\n\n### Story 1.1: x${BODY}`);
  expect(problems).toMatchObject([{ code: 'story-unread', path: 'epics.md', line: expect.any(Number) }]);
});

test.each([
  [
    '**Acceptance Criteria:**\n**Given** a\n**When** b\n**Then** c\n**And** d\n**Given** e\n**Then** f\n---',
    ['Given a\nWhen b\nThen c\nAnd d', 'Given e\nThen f'],
  ],
  [
    '**Acceptance Criteria:**\n- Given a\n- When b\n- Then c\n- Given d, then e\n- f',
    ['Given a\nWhen b\nThen c', 'Given d, then e', 'f'],
  ],
  ['#### Acceptance Criteria\n1. a\n   - b\n2. c\n#### Notes\n- d', ['a\n- b', 'c']],
  ['### Acceptance Criteria\n1: a\n2: b', ['a', 'b']],
  ['Acceptance Criteria\n\n- [ ] a\n- [x] b\n\n**Prerequisites:** none', ['a', 'b']],
  ['**Acceptance Criteria:**\n1. a\n\n**Testing:**\n2. b', ['a', 'b']],
  ['**Acceptance Criteria:** a', ['a']],
  ['- **AC:**\n  - a\n  - b\n- **Owner:** Kim', ['a', 'b']],
  [
    '**Acceptance Criteria:**\n\n**Fast path:**\n- a\n\n**Errors:**\n- b\n\n**Technical Notes:**\n- c',
    ['a', 'b'],
  ],
  ['**Acceptance Criteria:**\n- a\n\n**Design:**\n- b', ['a']],
  [
    '**Acceptance Criteria:**\n\n**AC1: a**\nGiven b\nThen c\n\n**AC2: d**\n- f',
    ['a\nGiven b\nThen c', 'd\n- f'],
  ],
  [
    '**Acceptance Criteria:**\n```gherkin\nFeature: x\n  Scenario: a\n    Given b\n  Scenario: c\n    Given d\n```',
    ['Scenario: a\nGiven b', 'Scenario: c\nGiven d'],
  ],
  ['**Acceptance Criteria:**\n\n| Id | Text |\n|---|---|\n| 1 | a |\n| 2 | b |', ['1: a', '2: b']],
  [
    "**Critères d'acceptation :**\n\n**Étant donné** a\n**Alors** b\n\n**Étant donné** c\n**Alors** d",
    ['Étant donné a\nAlors b', 'Étant donné c\nAlors d'],
  ],
  [
    '**验收标准：**\n\n**假设**甲\n**那么**乙\n\n**假设**丙\n**那么**丁',
    ['假设甲\n那么乙', '假设丙\n那么丁'],
  ],
  ['**Критерии приёмки:**\n1. а\n2. б', ['а', 'б']],
  ['**인수 조건:**\n- 가\n- 나', ['가', '나']],
  ['Tarefas:\n\n- a\n\nAceite:\n\n- b', ['b']],
  ['**Ziel:** a\n\n**Aufgaben:**\n- b\n\n**Akzeptanzkriterien:**\n- c', ['c']],
  ['**Tareas:**\n- a\n\n**Criterios de validación**\n- b', ['b']],
  ["**Tâches :**\n- a\n\n**Scénarios d'acceptation** :\n- b", ['b']],
  ['- **Acceptance Criteria:** a\n- **Owner:** b', ['a']],
  ['**Acceptance Criteria:** a\n**Owner:** b', ['a']],
  ["**Critères d'acceptation.** a\n\n**Hors périmètre.** b", ['a']],
  ["**Critères d'acceptation.**\n\n1. a\n\n**Hors périmètre.** b", ['a']],
  ['**Acceptance Criteria:**\n- It has:\n\n**Address:**\n- a', ['It has:', 'a']],
  [
    '**Tareas:**\n\nx\n\n---\n\n1. Dado a, entonces b\n2. Dado c, entonces d',
    ['Dado a, entonces b', 'Dado c, entonces d'],
  ],
  [
    '**Critérios de aceite:**\n- Dado a, então b\n- Quando c, então d',
    ['Dado a, então b', 'Quando c, então d'],
  ],
  [
    '**Vigezo vya kukubali:**\n\n**Ikiwa** a\n**Basi** b\n\n**Ikiwa** c\n**Basi** d',
    ['Ikiwa a\nBasi b', 'Ikiwa c\nBasi d'],
  ],
  [
    'As a cook, I want it.\n\n**Given** a\n**When** b\n**Then** c\n\n**Notes:** d',
    ['Given a\nWhen b\nThen c'],
  ],
  ['**Acceptance Criteria:**\n\nTBD', []],
  ['**Acceptance Criteria:**\n\n**Technical Notes:**\n- a', []],
  ['As a cook, I want it.\n\n**Tasks:**\n- [ ] a', []],
])('criteria in %j', (body, criteria) => {
  expect(only(body).criteria).toEqual(criteria);
});

test.each([
  ['**Prerequisites:** Story 1.1, Story 1.3 (can run beside 1.2)', ['1.1', '1.3']],
  ['**Depends on:** Stories 1.1-1.3', ['1.1', '1.2', '1.3']],
  ['**Dependencies:** 1.1 through 1.3, Node 20.1', ['1.1', '1.2', '1.3']],
  ['**Dependencias:** Historia 1-2 y 1-3', ['1.2', '1.3']],
  ['#### Dependencies\n- Story 1.1 - needs the table that 1.2 also uses\n- Blocks: Story 1.3', ['1.1']],
  ['**Prerequisites:** None (1.1 is optional)', []],
  ['**Blocked by:** Story 9.9', ['9.9']],
])('dependencies in %j', (line, expected) => {
  const text = `## Epic 1: A\n### Story 1.1: a\n### Story 1.2: b\n### Story 1.3: c\n### Story 1.4: d\n${line}`;
  expect(storiesOf(read(text)).at(-1).dependsOn).toEqual(expected);
});

describe('requirements', () => {
  test('are read from lines, lists, tables and headings, and not from maps or ranges', () => {
    const { requirements, epics } = read(`## Requirements Inventory
FR1: One
and more
FR-002 : Two
FR3-FR9: Done before
- **NFR-P1 (Speed):** Three
- [ ] \`FR-FIN-01\` — Four
1. NFR-A11Y-1 five

| Id | Text | Epic |
|---|---|---|
| **FR4.1** | Six, at length | Epic 1 |

### Test Coverage Requirements

| Area | Id | Text |
|---|---|---|
| Tests | NFR9 | E2E runs |

#### UX-DR1
Seven

FR1 is the reason for FR77.

### FR Coverage Map
FR1: Epic 1 - One
FR50: Not planned

| FR | Story |
|---|---|
| FR2 | 1.1 |

## Epic 1: A
### Story 1.1: x
- FR4.1: cited`);
    expect(requirements.map(({ code, text }) => `${code} ${text}`)).toEqual([
      'FR1 One and more',
      'FR-002 Two',
      'NFR-P1 (Speed): Three',
      'FR-FIN-01 Four',
      'NFR-A11Y-1 five',
      'FR4.1 Six, at length',
      'NFR9 E2E runs',
      'UX-DR1 Seven',
    ]);
    expect(epics).toMatchObject([{ covers: ['FR4.1', 'FR1'], stories: [{ covers: ['FR4.1', 'FR-002'] }] }]);
  });

  test.each([
    ['FR1, FR-3', ['FR-001', 'FR-003']],
    ['FR1-FR3', ['FR-001', 'FR-002', 'FR-003']],
    ['FR2–10', ['FR-002', 'FR-003', 'FR-010']],
    ['FR-001~002', ['FR-001', 'FR-002']],
    ['FR2 through FR3', ['FR-002', 'FR-003']],
    ['FR1/3', ['FR-001', 'FR-003']],
    ['NFR1, in the R2 bucket', ['NFR1']],
  ])('cited as %j are spelled as they are defined', (cited, covers) => {
    const text = `FR-001: a\nFR-002: b\nFR-003: c\nFR-010: d\n## Epic 1: A\n### Story 1.1: x\n**Covers:** ${cited}`;
    expect(storiesOf(read(text))[0].covers).toEqual(covers);
  });
});

describe('for any', () => {
  const title = fc.stringMatching(/^[A-Z][a-z]{2,6}x( [a-zé仓]{1,6}x){0,3}$/);
  const plan = fc.array(
    fc.array(fc.record({ title, criteria: fc.array(title, { minLength: 1, maxLength: 3 }) }), {
      minLength: 1,
      maxLength: 4,
    }),
    { minLength: 1, maxLength: 3 },
  );
  const style = fc.record({
    wrap: fc.constantFrom(['## ', ''], ['#### ', ''], ['**', '**'], ['### 🚀 ', '  ']),
    word: fc.constantFrom('Story ', 'story ', 'US-', 'Historia ', '故事'),
    dot: fc.constantFrom('.', '-'),
    colon: fc.constantFrom(': ', ' : ', ' — ', ' - ', ' '),
    label: fc.constantFrom(
      '**Acceptance Criteria:**',
      '##### Acceptance criteria',
      'Critérios de Aceite:',
      '**受け入れ基準**',
    ),
    bullet: fc.constantFrom('- ', '* [ ] ', '1. '),
    listed: fc.boolean(),
  });

  test('plan in any style, the same stories and criteria come back', () => {
    fc.assert(
      fc.property(plan, style, (epics, { wrap, word, dot, colon, label, bullet, listed }) => {
        const text = [
          ...(listed ? ['## Epic List', ...epics.map((_, epic) => `### Epic ${epic + 1}: Part`)] : []),
          ...epics.flatMap((stories, epic) => [
            `## Epic ${epic + 1}: Part`,
            ...stories.flatMap((story, index) => [
              wrap.join(`${word}${epic + 1}${dot}${index + 1}${colon}${story.title}`),
              label,
              story.criteria.map((each) => bullet + each).join('\n'),
            ]),
          ]),
        ].join('\n\n');
        expect(
          read(text).epics.map(({ stories }) =>
            stories.map(({ id, title, criteria }) => ({ id, title, criteria })),
          ),
        ).toEqual(
          epics.map((stories, epic) =>
            stories.map((story, index) => ({ id: `${epic + 1}.${index + 1}`, ...story })),
          ),
        );
      }),
    );
  });

  test('jumble of lines, each story is found on a line that holds its heading', () => {
    const line = fc.oneof(
      fc.string(),
      fc.constantFrom(
        '## Epic 1: a',
        '### Story 1.1: b',
        '**Story 2.1**',
        '- 1.2 c',
        '```',
        '```js',
        '---',
        '| 1.1 | FR1 |',
        'FR1: d',
        '**AC:**',
        'Given e',
        '<!--',
        '  - [x] f',
        '',
      ),
    );
    fc.assert(
      fc.property(fc.array(line, { maxLength: 25 }), (lines) => {
        for (const { place, heading } of storiesOf(read(lines.join('\n'))))
          expect(lines[place.line - 1]).toContain(heading);
      }),
      { numRuns: 300 },
    );
  });
});

test('an epic with a short prefix and a letter keeps its title', () => {
  expect(read(`### E-15A: Pantry\n\n#### Story E-15A-S01: Stock${BODY}`).epics).toMatchObject([
    { id: '15A', title: 'Pantry', stories: [{ id: '15A.1' }] },
  ]);
});
