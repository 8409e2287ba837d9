import { join } from 'node:path';
import { parseJson } from '../../../base/text/json.js';
import { usageSchema } from '../../../domain/usage.js';
import type { Adapter, Output, Reply } from '../adapter.js';
import { limitIn } from '../limit.js';
import { lastJsonIn } from '../output.js';

const SCHEMA = 'answer.schema.json';
/** `EX_TEMPFAIL` of sysexits.h. With it, a command says that its model is at a limit. */
const LIMIT_CODE = 75;

const reportSchema = usageSchema.pick({ cost: true, tokens: true }).partial().strip();

/** Only its last words count: a limit that it logged earlier may have passed. */
function limitError({ code, stdout, stderr }: Output): Reply['error'] {
  if (!code) return undefined;
  const message = (stderr.trim() || stdout.trim()).split('\n').slice(-3).join('\n');
  const limit = limitIn({ message, status: code === LIMIT_CODE ? 429 : undefined });
  return limit && { message, unauthorised: false, limit };
}

/** Any program that reads a prompt on standard input and prints a JSON answer. */
export function commandAgent([program = '', ...args]: string[]): Adapter {
  return {
    title: 'The agent command',
    keyVariables: ['EPICLINE_AGENT_KEY'],

    launch({ role, mode, model, effort, turns, key, schema, scratch }) {
      const report = join(scratch, 'usage.json');
      const env = {
        EPICLINE_ROLE: role,
        EPICLINE_MODE: mode,
        EPICLINE_SCHEMA: join(scratch, SCHEMA),
        EPICLINE_USAGE: report,
        EPICLINE_TURNS: String(turns),
        ...(effort && { EPICLINE_EFFORT: effort }),
        ...(model && { EPICLINE_MODEL: model }),
        ...(key && { EPICLINE_AGENT_KEY: key }),
      };
      return { program, args, env, files: { [SCHEMA]: JSON.stringify(schema) }, report };
    },

    read(output) {
      const { stdout, report } = output;
      const spent = report ? reportSchema.safeParse(parseJson(report)).data : {};
      // A faulty usage file is an error, since counting it as zero would switch the spend caps off.
      const message = 'the file at EPICLINE_USAGE must hold JSON such as {"cost": 0.5, "tokens": 900}';
      return {
        answer: lastJsonIn(stdout),
        spent: spent ?? {},
        error: spent ? limitError(output) : { message, unauthorised: false },
      };
    },
  };
}
