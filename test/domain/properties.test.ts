import fc from 'fast-check';
import { marked } from 'marked';
import { findLoop, waves } from '../../src/base/graph.js';
import { code, fence, inline, oneLine, restore, visible } from '../../src/base/markdown/escape.js';
import { graph as mermaid } from '../../src/base/markdown/mermaid.js';
import { prose } from '../../src/base/markdown/prose.js';
import { readMarker, withMarker, withoutMarker } from '../../src/domain/markers/marker.js';
import { chooseToStart } from '../../src/domain/state/schedule.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 300, seed: 1 });

const PIECES = [
  ...'`*_[]()<>!#@|\\&-"\n\r ~$:/1a\u202e😀',
  '```',
  '-->',
  '<!--',
  '<div>',
  '@someone',
  'fixes #1',
  '    ',
  '\n\n',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 24 });
const edges = fc.array(fc.array(fc.nat(11), { maxLength: 3 }), { maxLength: 12 });

test('waves respect every dependency, and hold every node unless there is a real loop', () => {
  holds(edges, (lists) => {
    const graph = new Map(lists.map((before, node) => [String(node), before.map(String)]));
    const rank = new Map(waves(graph).flatMap((wave, index) => wave.map((node) => [node, index])));
    for (const [node, index] of rank) {
      const before = graph.get(node).filter((other) => graph.has(other));
      expect(index).toBe(1 + Math.max(-1, ...before.map((other) => rank.get(other))));
    }
    const loop = findLoop(graph) ?? [];
    expect(loop.length === 0).toBe(rank.size === graph.size);
    expect(loop.at(-1)).toBe(loop[0]);
    loop.slice(1).forEach((node, index) => expect(graph.get(loop[index])).toContain(node));
  });
});

test('the scheduler never overfills its slots, pairs Stories that share a file, or idles while one could start', () => {
  const shape = fc.record({
    files: fc.subarray(['a', 'b', 'c', 'd']),
    blockers: fc.array(fc.nat(7), { maxLength: 2 }),
    stage: fc.constantFrom('ready', 'building', 'verifying', 'waiting', 'done'),
  });
  holds(fc.array(shape, { maxLength: 8 }), fc.integer({ min: 1, max: 5 }), (shapes, parallel) => {
    const stories = shapes.map(({ files, blockers, stage }, id) => {
      const body = `### Files\n\n${files.map((name) => `- \`${name}.js\``).join('\n')}`;
      return {
        stage,
        files,
        story: { id, body, children: [], blockers: blockers.map((other) => ({ id: other })) },
      };
    });
    const inFlight = stories.filter(({ stage }) => stage === 'verifying');
    const wanting = stories.filter(({ stage }) => stage === 'ready' || stage === 'building');
    const admitted = chooseToStart(stories, inFlight, wanting, { parallel, schedule: 'ready' });
    const running = [...inFlight, ...admitted];
    const clashes = (each) =>
      running.some((other) => other !== each && other.files.some((name) => each.files.includes(name)));
    expect(admitted.length).toBeLessThanOrEqual(Math.max(0, parallel - inFlight.length));
    expect(admitted.filter(clashes)).toEqual([]);
    if (running.length < parallel)
      expect(wanting.filter((each) => !admitted.includes(each) && !clashes(each))).toEqual([]);
  });
});

test('a marker gives back any data, shows none of it, and counts only at the very start', () => {
  holds(text, text, (digest, rest) => {
    const data = { ticket: 1, digest };
    const body = withMarker('approval-request', data, rest);
    expect(readMarker('approval-request', body)).toEqual(data);
    expect(withoutMarker(body)).toBe(rest.trim());
    expect(body.split('\n')[0].slice(4, -3)).not.toMatch(/[<>@#]|--/);
    expect(readMarker('approval-request', `${digest} ${body}`)).toBeUndefined();
  });
});

test('inline text is one paragraph of plain text, and neither code nor a fence can be left', () => {
  holds(text.filter(oneLine), (given) => {
    const kinds = (markdown) => {
      const found = new Set();
      marked.walkTokens(marked.lexer(markdown), ({ type }) => void found.add(type));
      return [...found].filter((type) => !['text', 'escape'].includes(type));
    };
    expect(kinds(inline(given))).toEqual(['paragraph']);
    expect(kinds(`a ${code(given)}`)).toEqual(['paragraph', 'codespan']);
    expect(kinds(fence(given))).toEqual(['code']);
  });
});

test('prose comes back whole, and pings, closes and embeds nothing', () => {
  holds(text, (given) => {
    const shown = prose(given);
    expect(restore(shown)).toBe(visible(given).trim());
    const outsideCode = marked.parse(shown).replace(/<code[^]*?<\/code>/g, '');
    expect(outsideCode).not.toMatch(/(?<![a-z\d])@someone|\bfixes #1|<div|<img|<!--/);
  });
});

test('a graph label never leaves its quotes', () => {
  holds(text, (label) => {
    expect(mermaid([{ id: 'a', label, after: [] }]).split('\n')[2]).toMatch(
      /^n0\["[\p{L}\p{N} ,.…#;]*"\]:::grey$/u,
    );
  });
});
