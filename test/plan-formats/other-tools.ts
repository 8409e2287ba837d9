/** One small plan for each tool, as it lies in a repository. */
export const SPEC_KIT = {
  'specs/001-baskets/spec.md': `# Feature Specification: Baskets

**Status**: Draft

## User Scenarios & Testing

### User Story 1 - Keep the basket (Priority: P1)

A shopper comes back and finds the basket as it was.

**Why this priority**: Nothing is sold without it.

**Acceptance Scenarios**:

1. **Given** a basket, **When** I return, **Then** I see it

### User Story 2 - Show the total (Priority: P2)

A shopper sees what the basket costs.

**Acceptance Scenarios**:

1. **Given** two lines, **When** I open it, **Then** I see their sum

### Edge Cases

- An empty basket costs nothing.

## Requirements

- **FR-001**: The shop MUST keep baskets
- **SC-001**: Nine in ten baskets survive a week
`,
  'specs/001-baskets/plan.md': '# Implementation Plan\n\nBaskets live in one table.\n',
  'specs/001-baskets/checklists/requirements.md': '# Checklist\n\n- [x] No vague words\n',
  'specs/001-baskets/tasks.md': `# Tasks: Baskets

## Phase 1: Setup

- [x] T001 Create src/basket.js

**Checkpoint**: The project builds

## Phase 2: User Story 1 - Keep the basket (Priority: P1)

### Implementation

- [X] T002 [P] [US1] Store the lines in src/store.js

## Phase 3: User Story 2 - Show the total (Priority: P2)

- [ ] T003 [US2] Sum the lines in src/total.js

## Phase 4: Polish

- [ ] T004 Write the guide

## Dependencies & Execution Order

- **US1 (Keep)**: Can start after Setup - may integrate with US2
- **US2 (Total)**: Depends on US1

## Validation Checklist

- [x] Every task names a file
`,
};

export const KIRO = {
  '.kiro/settings/templates/tasks.md': '- [ ] 1. A template\n  - _Requirements: 1.1_\n',
  '.kiro/specs/baskets/design.md': '# Design\n\nBaskets live in one table.\n',
  '.kiro/specs/baskets/requirements.md': `# Requirements Document

### Requirement 1

**User Story:** As a shopper, I want my basket kept.

#### Acceptance Criteria

1. WHEN I return, the shop SHALL show my basket
2. WHEN I pay, the shop SHALL empty it

### Requirement 2: Totals

**Objective:** As a shopper, I want a total.

#### Acceptance Criteria

1. THE shop SHALL sum the lines
3. THE shop SHALL add tax
`,
  '.kiro/specs/baskets/tasks.md': `# Implementation Plan

- [x] 17. Keep the basket
- [x] 17.1 Create \`src/store.js\`
  - Use one table
  - _Requirements: 1.1-1.2_
- [ ]* 17.2 Write property tests

- [-] 18. Show the total
  - [ ] 18.1 Sum the lines
    - _Requirements: 2.3_
`,
};

export const OPENSPEC = {
  'openspec/changes/README.md': 'Changes go here.\n',
  'openspec/changes/archive/2030-01-31-add-baskets/proposal.md': '## Why\n\nShoppers lose their baskets.\n',
  'openspec/changes/archive/2030-01-31-add-baskets/tasks.md': '- [x] 1.1 Create `src/store.js`\n',
  'openspec/changes/add-totals/proposal.md':
    '# Change: Show totals\n\n## Why\n\nNobody knows the price.\n\n## Impact\n\n- Depends on `add-baskets`\n',
  'openspec/changes/add-totals/design.md': 'Baskets live in one table.\n',
  'openspec/changes/add-totals/tasks.md':
    '## 1. Code\n\n- [x] 1.1 Sum the lines\n  - Use cents\n- [ ] 1.2 Add tax\n\n## 2. Docs\n\n- [ ] 2.1 Write the guide\n',
  'openspec/changes/add-totals/specs/basket/spec.md': `## ADDED Requirements

### Requirement: Total, with tax

The shop SHALL show a total.

#### Scenario: Two lines

- **WHEN** a basket has two lines
- **THEN** it shows their sum

## REMOVED Requirements

### Requirement: Estimates

Totals replace them.
`,
};

const task = (id, title, more) => ({ id, title, status: 'pending', dependencies: [], ...more });

export const TASK_MASTER = {
  '.taskmaster/tasks/tasks.json': JSON.stringify(
    {
      master: {
        tasks: [
          task(1, 'Keep the basket', {
            status: 'done',
            details: 'Create `src/store.js`',
            testStrategy: 'It is there after a restart',
          }),
          task(2, 'Show the total', {
            status: 'in-progress',
            description: 'A shopper sees the price.',
            testStrategy: 'Two lines give their sum',
            subtasks: [
              task(1, 'Add tax', { dependencies: [2] }),
              task(2, 'Sum the lines', { status: 'done', dependencies: ['1.1'] }),
              task(3, 'Round', { status: 'cancelled' }),
            ],
          }),
        ],
      },
      search: { tasks: [task('1', 'Index'), task('2', 'Query', { dependencies: ['1'], priority: 'high' })] },
    },
    null,
    2,
  ),
};
