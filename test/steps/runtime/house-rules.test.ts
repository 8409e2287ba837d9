import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  readHouseRules,
  rulesFor,
  rulesMaterial,
} from '../../../src/steps/runtime/conventions/house-rules.js';
import { numberedCriteria } from '../../../src/steps/runtime/material.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from '../execute/repository.js';
import { claim, openPullRequest, says } from '../review/pull-request.js';

async function rulesOf(files, links = {}) {
  const { folder, commit } = repositoryWith({ files });
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(target, join(folder, path));
  }
  execFileSync('git', ['add', '-A'], { cwd: folder });
  return readHouseRules(new Git(folder), commit({ 'last.txt': 'Last' }));
}

test("each agent's instructions are read once, through links, and nested ones only for their folder", async () => {
  const rules = await rulesOf(
    {
      'docs/rules.md': 'Shared',
      'GEMINI.md': Buffer.from('\ufeffWide\r\n', 'utf16le'),
      '.github/copilot-instructions.md': 'Copilot',
      '.github/instructions/sql.instructions.md': '---\napplyTo: "db/**, **/*.{sql,ddl}"\n---\nSQL',
      'api/CLAUDE.md': 'Api',
      'api/agents.md': 'Only a page',
      'api-docs/.claude/CLAUDE.md': 'Docs',
      'skills/test/SKILL.md': '---\nname: test\ndescription: a: b\n---\nSkill',
    },
    {
      'AGENTS.md': 'docs/rules.md',
      'CLAUDE.md': './AGENTS.md',
      '.claude/skills': '../skills/',
      'loop/AGENTS.md': 'AGENTS.md',
      'out/AGENTS.md': '../../GEMINI.md',
      'root/AGENTS.md': '/GEMINI.md',
    },
  );
  const texts = (...files) => rulesFor(rules, files).map(({ text }) => text.trim());
  expect(texts('api/a.js')).toEqual(['Copilot', 'Shared', 'Wide', 'Api', 'Skill']);
  expect(texts('a.ddl', 'api-docs')).toEqual(['Copilot', 'SQL', 'Shared', 'Wide', 'Docs', 'Skill']);
  expect(texts()).toHaveLength(7);
});

test('many skills are only listed, and what a prompt has no room for is named', async () => {
  const rules = await rulesOf({
    'AGENTS.md': 'Long. '.repeat(8000),
    '.agents/skills/big/SKILL.md': `---\ndescription: For releases\n---\n${'Step. '.repeat(3000)}`,
  });
  expect(rules[1].text).toBe('- .agents/skills/big/SKILL.md: For releases');
  const [shown, unseen] = Object.values(rulesMaterial(rules));
  expect([shown.length, unseen]).toEqual([40_000, expect.stringMatching(/^- AGENTS.md\n- Skills/)]);
});

test('criteria reach a prompt whole, and Gherkin keeps its lines', () => {
  const long = 'It works. '.repeat(40);
  expect(numberedCriteria([long, '```gherkin\nGiven a\nThen b\n```'])).toBe(
    `1. ${long}\n2.\n   \`\`\`gherkin\n   Given a\n   Then b\n   \`\`\``,
  );
});

test("reviewers get the default branch's rules for the changed paths, except the blind one", async () => {
  const world = await openPullRequest({
    config: { review: { depth: 'full' } },
    base: { 'CLAUDE.md': 'Use tabs.', 'api/AGENTS.md': 'Log each call.', 'web/AGENTS.md': 'Use grids.' },
    change: { 'api/a.js': 'call();\n' },
  });
  const failsOn = (role, text) => ({ role, when: [text], run: 'exit 1' });
  world.script(failsOn('blind-reviewer', 'Use tabs.'), failsOn('reviewer', 'Use grids.'), {
    ...says('reviewer', claim('api/a.js', 'call();', { severity: 'LOW' })),
    when: ['Use tabs.', 'Log each call.'],
  });
  expect((await world.review()).data).toMatchObject({ verdict: 'pass', findings: [{ severity: 'LOW' }] });
  expect(world.asked()).toContain('blind-reviewer');
});
