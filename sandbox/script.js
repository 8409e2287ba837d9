// The scripted model. A script is a list of turns, and the first whose `role` and `when` texts fit the prompt answers.
// As a program, this file is a `command` agent that reads script.json beside it.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Turn
 * @property {string} role
 * @property {string[]} [when]
 * @property {Record<string, string>} [write] Files to write, by path.
 * @property {string} [run] A shell command.
 * @property {unknown} answer
 */

/** @type {(script: Turn[], role: string | undefined, prompt: string) => Turn} */
export function findTurn(script, role, prompt) {
  const turn = script.find(
    (each) => each.role === role && (each.when ?? []).every((text) => prompt.includes(text)),
  );
  if (!turn) throw new Error(`The script has no turn for this prompt to the ${role}.`);
  return turn;
}

function actAsCommandAgent() {
  const script = JSON.parse(readFileSync(new URL('script.json', import.meta.url), 'utf8'));
  const { write = {}, run, answer } = findTurn(script, process.env.EPICLINE_ROLE, readFileSync(0, 'utf8'));
  for (const [path, content] of Object.entries(write)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  if (run) execSync(run, { stdio: ['ignore', 'ignore', 'inherit'] });
  console.log(typeof answer === 'string' ? answer : JSON.stringify(answer));
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) actAsCommandAgent();
