import { readFileSync } from 'node:fs';
import { readMarker, withMarker } from '../../src/domain/markers/marker.js';
import { unpackPlan } from '../../src/domain/plan/packed-plans.js';
import { readStore } from '../../src/domain/plan/stored-plans.js';
import { notesOf } from '../../src/domain/tickets/ticket.js';

const halt = {
  reason_code: 'no-change',
  step_id: 'plan',
  message: '--> <!-- @a fixes #1 ---\n"é"',
  required_action: '',
};
const body = withMarker('halt', { ticket: 7, halt }, 'Text');

test('any text survives inside a marker, and cannot end it', () => {
  expect(readMarker('halt', body)).toEqual({ ticket: 7, halt });
  expect(readMarker('halt', body.replaceAll('\n', '\r\n'))).toEqual({ ticket: 7, halt });
  expect(body.split('\n')[0].slice(4, -3)).not.toMatch(/--|[<>@#]/);
});

test('a marker counts only at the very start of a body, and on the ticket that it names', () => {
  expect(readMarker('halt', ` ${body}`)).toBeUndefined();
  expect(readMarker('halt', `Quoted:\n${body}`)).toBeUndefined();
  expect([7, 8].map((number) => notesOf({ number, comments: [{ id: 1, body }] }, 'halt').length)).toEqual([
    1, 0,
  ]);
});

test('a damaged marker is ignored, and one from a newer release is a halt', () => {
  expect(readMarker('halt', body.replace('"ticket":7', '"ticket":'))).toBeUndefined();
  expect(() => readMarker('halt', body.replace('v1', 'v2'))).toThrow('format 2');
});

describe('what format 1 stored', () => {
  // Recorded from a run in the sandbox. Users' tickets hold lines like these, so never edit them.
  const lines = readFileSync('test/domain/format-1.txt', 'utf8').trim().split('\n');

  test.each(lines.map((line) => [line.split(' ')[2], line]))('a %s marker opens whole', (kind, line) => {
    expect(readMarker(kind, line)).toEqual(JSON.parse(line.slice(line.indexOf('{'), -4)));
  });

  test('the plan opens', () => {
    const comments = lines.map((body, id) => ({ id, body }));
    expect(unpackPlan(readStore({ number: 1, comments }).plans[0]).features[0].stories[0].key).toBe(
      'read-term',
    );
  });
});
