import { criteriaOf } from '../../src/domain/tickets/ticket-text.js';
import { readStoryText } from '../../src/plan-formats/index.js';
import { briefFromSpec } from '../../src/steps/review/input/spec.js';

test.each(['## Acceptance Criteria (BDD)', '**Critérios de aceitação:**', '### ✅ 验收标准'])(
  'a ticket, a spec and a story file all read the criteria under %s',
  (label) => {
    const text = `# Story 1.1: Total\n\n${label}\n\n1. The total is shown\n2. Tax is included\n`;
    const expected = ['The total is shown', 'Tax is included'];
    expect(criteriaOf({ body: text })).toEqual(expected);
    expect(briefFromSpec('spec.md', Buffer.from(text)).criteria).toEqual(expected);
    expect(readStoryText({ path: 'spec.md', text }).criteria).toEqual(expected);
  },
);
