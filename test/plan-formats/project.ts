export const EPICS_PATH = '_bmad-output/planning-artifacts/epics.md';
export const SPRINT_PATH = '_bmad-output/implementation-artifacts/sprint-status.yaml';
export const STORY_PATH = '_bmad-output/implementation-artifacts/1-1-cafe-stock.md';

export const EPICS = `# Kitchen

## Requirements

FR1: List the stock
FR2: Restock

## Epic 1: Pantry

Know what is there.

### Story 1.1: Café stock

As a cook, I want to see the stock.

**Acceptance Criteria:**
- The stock is listed (FR1)

### Story 1.2: Restock

As a cook, I want to order.

**Acceptance Criteria:**
- Low items are ordered (FR2)

**Prerequisites:** Story 1.1

## Epic 2: Menu

### Story 2.1: Plan

**Acceptance Criteria:**
- A menu is made
**Depends on:** 1.2
`;

export const SPRINT = `# Kept by hand
development_status:
  epic-1: in-progress
  1-1-cafe-stock: review # waits for Sam
  1-2-restock: backlog
  epic-1-retrospective: optional
  epic-2: backlog
  2-1-plan: backlog
`;

export const STORY = `# Story 1.1: Café stock

Status: Ready for Review

## Story

As a cook,
I want to see the stock,
so that I can plan.

## Acceptance Criteria

1. The stock is listed (FR1)
2. An empty pantry says so

## Tasks / Subtasks

- [x] Add the table (AC: 1)
  - [X] Write the migration
- [ ] Add the page
  - Keep it plain

### Review Follow-ups (AI)

- [ ] [AI-Review] Name the column

## Dev Agent Record

### File List

**New files:**
- \`src/stock.ts\` - removed the cache
- src/__init__.py

**Modified:**
- [src/app.ts](../../src/app.ts): the route
- old/list.ts (deleted)

| Change | File |
|---|---|
| Modified | \`Makefile\` |
`;

export const PROJECT = { [EPICS_PATH]: EPICS, [SPRINT_PATH]: SPRINT, [STORY_PATH]: STORY };
