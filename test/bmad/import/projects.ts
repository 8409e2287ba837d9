// Small projects in each format, and short ways to import them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importPlanning } from '../../../src/bmad/import/index.js';
import { startWorld } from '../../e2e/world.js';

export const EPICS = `# Library

FR1: A reader can borrow a book
FR2: A reader is told of a late book

## Epic 1: Lending

Readers take books home. Ask @librarian.

### Story 1.1: List the shelves

**Acceptance Criteria:**

1. Each shelf is listed

### Story 1.2: Borrow a book

As a reader, I want to borrow a book (FR1).

**Acceptance Criteria:**

1. The book leaves its shelf
2. The loan has a date

**Prerequisites:** Story 1.1

**Technical Notes:** Loans are rows.

### Story 1.3: 本を返す

## Epic 2: Reminders

### Story 2.1: Send a reminder

**Acceptance Criteria:**

1. A late book gets a letter (FR2)

**Prerequisites:** Story 1.2
`;

export const sprint = (more = {}) =>
  `development_status:\n${Object.entries({ '1-1-list': 'done', '1-2-borrow': 'in-progress', ...more })
    .map(([key, status]) => `  ${key}: ${status}\n`)
    .join('')}`;

export const FLAT = {
  'epics.md': EPICS,
  'sprint-status.yaml': sprint(),
  'stories/1-2-borrow.md':
    '# Story 1.2: Borrow a book\n\nStatus: in-progress\n\n## Tasks\n\n- [x] Add the table\n- [ ] Write the loan\n  - [x] Name it\n  - [ ] Date it\n',
};

const scenario = (name) =>
  `\`\`\`gherkin\nScenario: ${name}\nGiven a bed\nWhen it rains\nThen it is wet\n\`\`\``;

export const MARKDOWN = `# Garden plan

## Story 1.1 — Dig the beds
**Epic:** 1 - Vegetables
**Category:** Soil
**Files:** \`beds/dig.ts\`, \`beds/a, b.ts\`
**Relations:** Parent: Epic 1; Blocks: 1.2, Story 2.1; Blocked by: none
**Label intent:** outdoors, heavy

---

### Feature: Beds
> As a gardener, I want beds so that I can sow.

#### Task 1: Mark the edges
${scenario('Edges')}

#### Task 2: Turn the soil
${scenario('Soil')}

## Story 1.2 — Sow
**Epic:** 1 - Vegetables
**Relations:** Parent: Story 1.1; Blocks: none; Blocked by: none

${scenario('Sow in rows')}

## Story 2.1 — Harvest
- **Epic**: Autumn
- **Relations**:
  - Blocked by: Story 1.2, 9.9

## Order of work

Dig first.
`;

/** Lists show nothing that these tests create, however long they take. */
export const start = (options = {}) =>
  startWorld({ workflows: false, settings: { listLagSeconds: 3600, rateLimits: false }, ...options });

export async function importIn(world, path, more = {}) {
  return importPlanning(await world.context(more), path);
}

export function change(folder, files) {
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
}

/** The issues after the sample's own Epic, a line each. */
export function outline({ hub }) {
  return hub.issues
    .slice(1)
    .map(({ title, parent, blockers, state, stateReason }) =>
      [
        title,
        parent && `in ${parent.title.split(':')[0]}`,
        ...blockers.map((blocker) => `after ${blocker.title.split(':')[0]}`),
        state === 'closed' && stateReason,
      ]
        .filter(Boolean)
        .join(' | '),
    );
}
