import { subjectFor } from '../../../src/steps/execute/task-loop/subject.js';

test.each([
  ['feat', 'parser: read decimals', 'parser: read decimals'],
  ['feat', 'test(parser): cover decimals', 'test(parser): cover decimals'],
  ['fix', 'feat(parser): read decimals', 'fix(parser): read decimals'],
  ['chore', 'fix: guard the list', 'chore: guard the list'],
  ['feat', 'feat!: drop the old form', 'Planned'],
  ['feat', 'BREAKING CHANGE: all', 'Planned'],
  ['feat', 'fixup! Read decimals', 'Planned'],
  ['feat', 'x'.repeat(101), 'Planned'],
  ['feat', undefined, 'Planned'],
])('in a %s, the proposal %j gives %j', (type, proposal, subject) => {
  expect(subjectFor({ subject: 'Planned', type }, proposal)).toBe(subject);
});

test('a Task that declares a breaking change keeps its title', () => {
  expect(subjectFor({ subject: 'feat!: drop it', type: 'feat' }, 'Tidy up')).toBe('feat!: drop it');
});
