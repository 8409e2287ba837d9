// The scripted model. A script is a list of turns, and the first whose `role` and `when` texts fit the prompt answers.
// As a program, this file is a `command` agent that reads script.json beside it.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Turn
 * @property {string} role
 * @property {string[]} [when]
 * @property {Record<string, string>} [write] Files to write, by path.
 * @property {string} [run] A shell command.
 * @property {Limit} [limit] Makes the turn end in a usage limit, after `write` and `run`.
 * @property {unknown} [answer]
 */

/**
 * @typedef {object} Limit
 * @property {number} [seconds] How long until it resets. Without it, the model is overloaded and names no time.
 * @property {string} [once] An absolute path. The turn creates this file, and is passed over once it exists.
 */

/** @type {(limit: Limit) => Date | undefined} Marks a limit as met, and says when it resets. */
export function meetLimit({ seconds, once }) {
  if (once) writeFileSync(once, '');
  return seconds === undefined ? undefined : new Date(Date.now() + seconds * 1000);
}

/** @type {(turn: Turn) => boolean} */
const isSpent = ({ limit }) => limit?.once !== undefined && existsSync(limit.once);

/** @type {(script: Turn[], role: string | undefined, prompt: string) => Turn} */
export function findTurn(script, role, prompt) {
  const turn = script.find(
    (each) =>
      each.role === role && (each.when ?? []).every((text) => prompt.includes(text)) && !isSpent(each),
  );
  if (!turn) throw new Error(`The script has no turn for this prompt to the ${role}.`);
  return turn;
}

function actAsCommandAgent() {
  const script = JSON.parse(readFileSync(new URL('script.json', import.meta.url), 'utf8'));
  const {
    write = {},
    run,
    limit,
    answer,
  } = findTurn(script, process.env.EPICLINE_ROLE, readFileSync(0, 'utf8'));
  for (const [path, content] of Object.entries(write)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  if (run) execSync(run, { stdio: ['ignore', 'ignore', 'inherit'] });
  if (limit) {
    const reset = meetLimit(limit);
    console.error(
      reset ? `Usage limit reached. It resets at ${reset.toISOString()}.` : 'The model is overloaded.',
    );
    process.exit(75);
  }
  console.log(typeof answer === 'string' ? answer : JSON.stringify(answer));
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) actAsCommandAgent();
