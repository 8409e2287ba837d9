// A small project that is planned in BMAD's flat files.
export const FOLDER = '_bmad-output/implementation-artifacts';
export const SPRINT = `${FOLDER}/sprint-status.yaml`;
export const STORY = `${FOLDER}/1-2-add-items.md`;

const story = (id, title, more = '') =>
  `### Story ${id}: ${title}\n\nAs a shopper, I want to ${title.toLowerCase()}, so that I can buy.\n\n${more}**Acceptance Criteria:**\n\n1. I can ${title.toLowerCase()}\n`;

export const EPICS = [
  '# Shop\n\n## Epic 1: Basket\n\nKeeps what people want.\n',
  story('1.1', 'Open a basket'),
  story('1.2', 'Add items'),
  story('1.3', 'Remove items', '**Depends on:** Story 1.2\n\n'),
  '## Epic 2: Paying\n',
  story('2.1', 'Pay by card'),
].join('\n');

export const SPRINT_TEXT = `# Kept by hand, too
generated: 2020-01-01
last_updated: 2020-01-02  # after the offsite
story_location: {project-root}/${FOLDER}

development_status:
  # Basket
  epic-1: in-progress
  1-1-open-a-basket: done
  1-2-add-items: "ready-for-dev" # ready-for-dev since Monday
  1-3-remove-items: backlog
  epic-2: backlog
  2-1-pay-by-card: backlog
`;

export const STORY_TEXT = `# Story 1.2: Add items

Status: ready-for-dev

## Story

As a shopper, I want to add items, so that I can buy.

## Acceptance Criteria

1. An item can be added

## Tasks / Subtasks

- [x] Sketch it
- [ ] Store an item (AC: 1)
  - [ ] Write the table
- [ ] Show the items

## Dev Notes

\`\`\`md
- [ ] [Review][Patch] Only an example
### File List
\`\`\`

## Dev Agent Record

### Completion Notes List

### File List

- \`sketch.txt\` (new)

## Change Log

| Date | Author | Change |
|------|--------|--------|
| 2020-01-01 | Ana | Drafted |
`;

export const FILES = {
  '_bmad-output/planning-artifacts/epics.md': EPICS,
  [SPRINT]: SPRINT_TEXT,
  [STORY]: STORY_TEXT,
};

export const withoutToday = (text) => text.replace(/\b(?!2020)\d{4}-\d\d-\d\d\b/g, 'TODAY');
