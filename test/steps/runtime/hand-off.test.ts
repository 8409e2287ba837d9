import { mkdtempSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { readHandOff, writeHandOff } from '../../../src/steps/runtime/hand-off.js';

const root = mkdtempSync(join(tmpdir(), 'epicline-test-'));
afterAll(() => rmSync(root, { recursive: true }));

const HAND_OFF = { result: { head: 'a' }, bundle: Buffer.from('commits') };

async function pass(handOff, tamper = (path) => path, step = 'plan') {
  const folder = mkdtempSync(join(root, 'hand-off-'));
  const digest = await writeHandOff(folder, 'plan', handOff);
  tamper(join(folder, 'commits.bundle'));
  return readHandOff({ folder, digest }, step, z.strictObject({ head: z.string() }));
}

test('a hand-off arrives as it was written', async () => {
  expect(await pass(HAND_OFF)).toEqual(HAND_OFF);
});

test.each([
  [
    'another bundle',
    HAND_OFF,
    (path) => writeFileSync(path, 'other'),
    'is not the file that the work job wrote',
  ],
  [
    'a link',
    HAND_OFF,
    (path) => [renameSync(path, `${path}.real`), symlinkSync(`${path}.real`, path)],
    'not a plain file',
  ],
  ['a huge bundle', HAND_OFF, (path) => truncateSync(path, 201 * 2 ** 20), 'larger than 200 MB'],
  ['a field of its own', { result: { head: 'a', branch: 'main' } }, undefined, 'branch'],
  ['nothing in it', {}, undefined, 'neither a result nor a halt'],
])('a hand-off with %s is refused', async (_name, handOff, tamper, message) => {
  await expect(pass(handOff, tamper)).rejects.toThrow(message);
});

test("another step's hand-off is refused", async () => {
  await expect(pass(HAND_OFF, undefined, 'review-pr')).rejects.toThrow('step');
});
