import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT } from '../../sandbox/project.js';

const ROUNDS = 7;

/** What `validate` is measured against: it only reads the same files, and parses them with gray-matter. */
const BASELINE = `
  const { readdirSync, readFileSync } = require('node:fs');
  const matter = require('gray-matter');
  const epics = process.argv[1] + '/epics/';
  for (const epic of readdirSync(epics))
    for (const file of readdirSync(epics + epic)) matter(readFileSync(epics + epic + '/' + file, 'utf8'));`;
const COST = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

const named = (number, slug) => `${String(number).padStart(2, '0')}-${slug}-${number}`;

function storyPage(epic, number) {
  const before = number > 1 ? named(number - 1, 'story') : '';
  return `---
title: "Story ${number} of epic ${epic}"
type: feature
status: draft
epic: ${named(epic, 'epic')}
depends_on: [${before && `"${before}"`}]
---

<!-- USER_STORY_START -->
As a shopper, I want step ${number} of part ${epic} to work, so that I can finish my order.
<!-- USER_STORY_END -->

## Acceptance Criteria

- AC1: Given a basket, when I open step ${number}, then it shows what I chose before.
- AC2: Given a lost connection, when I try again, then nothing is charged twice.

## Technical Notes

The step keeps its state in the order's own row, and reads prices from the catalogue.

## Coverage

- AC1: FR${epic}
- AC2: NFR${(number % 20) + 1}
`;
}

/** The stories of each epic form a chain. */
function writeTree(store, epics, stories) {
  for (let epic = 1; epic <= epics; epic++) {
    const folder = join(store, 'epics', named(epic, 'epic'));
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, 'epic.md'),
      `---\ntitle: "Epic ${epic}"\nepic: "${epic}"\nstatus: draft\ndepends_on: []\n---\n`,
    );
    for (let number = 1; number <= stories; number++)
      writeFileSync(join(folder, `${named(number, 'story')}.md`), storyPage(epic, number));
  }
  return store;
}

/** Gives processor time, which other work on the machine does not distort. */
function run(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', COST, ...args], {
    cwd: PROJECT,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  return { ms: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1024, stdout };
}

function validate(store) {
  const { stdout, ...cost } = run('dist/cli.js', 'validate', '--initiative-store', store);
  return { ...cost, ...JSON.parse(stdout) };
}

const STORY = '# Story 1.1: Large\n\nStatus: done\n\n';
const SHAPES = {
  'nested tasks': [
    `${STORY}## Tasks\n\n`,
    (n) => `- [x] Task ${n}: Add part ${n}\n  - [x] Create \`src/p${n}.js\`\n`,
  ],
  'short paragraphs': [STORY, (n) => `Paragraph number ${n}.\n\n`],
  'Given/When/Then lines': [
    `${STORY}## Acceptance Criteria\n\n`,
    (n) => `**Given** basket ${n}\n**When** I return\n**Then** I see it\n`,
  ],
};

/** Four times the text may take six times as long. If time grew with its square, it would take sixteen. */
function growth(root, [shape, [head, unit]]) {
  const [small, large] = [2_450_000, 9_800_000].map((bytes) => {
    let text = head;
    for (let n = 1; text.length < bytes; n++) text += unit(n);
    writeFileSync(join(root, '1-1-large.md'), text);
    return run('dist/cli.js', 'inspect', join(root, '1-1-large.md'));
  });
  const isRead = JSON.parse(large.stdout).epics[0].stories.length === 1;
  return {
    measure: `inspect on 9.8 MB of ${shape}, against a quarter of it`,
    value: `${(large.ms / small.ms).toFixed(1)} × (${(large.ms / 1000).toFixed(1)} s), ${Math.round(large.megabytes)} MB`,
    target: '6 ×, 512 MB',
    ok: isRead && large.ms < 6 * small.ms && large.megabytes < 512,
  };
}

export default async function () {
  const root = mkdtempSync(join(tmpdir(), 'epicline-bench-'));
  try {
    const store = writeTree(join(root, 'wide'), 99, 99);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      baseline: run('-e', BASELINE, store),
      own: validate(store),
    }));
    const [baseline, own] = ['baseline', 'own'].map((side) =>
      Math.min(...rounds.map((round) => round[side].ms)),
    );
    const peak = Math.max(...rounds.map((round) => round.own.megabytes));
    const isSound = ({ summary }, stories) => summary.story_count === stories && summary.errors === 0;
    const chain = validate(writeTree(join(root, 'long'), 1, 10_000));

    const small = writeTree(join(root, 'large-file'), 1, 1);
    truncateSync(join(small, 'epics', named(1, 'epic'), 'epic.md'), 500_000_000);
    const refusal = validate(small);
    return [
      {
        measure: 'validate on 9,801 stories, against reading them with gray-matter',
        value: `${(own / baseline).toFixed(2)} × (${Math.round(own)} ms, ${Math.round(baseline)} ms)`,
        target: '1.5 ×',
        ok: own <= 1.5 * baseline && isSound(rounds[0].own, 9801),
      },
      {
        measure: 'validate on 9,801 stories, peak memory',
        value: `${Math.round(peak)} MB`,
        target: '200 MB',
        ok: peak < 200,
      },
      {
        measure: 'validate on a chain of 10,000 stories',
        value: `${Math.round(chain.ms)} ms`,
        target: 'no overflow',
        ok: isSound(chain, 10_000),
      },
      {
        measure: 'validate refuses a file of 500 MB',
        value: `${Math.round(refusal.ms)} ms`,
        target: '1000 ms',
        ok: refusal.ms < 1000 && refusal.findings[0]?.code === 'file-too-large',
      },
      ...Object.entries(SHAPES).map((shape) => growth(root, shape)),
    ];
  } finally {
    rmSync(root, { recursive: true });
  }
}
