import { join } from 'node:path';
import { parseJson } from '../../../base/text/json.js';
import { usageSchema } from '../../../domain/usage.js';
import type { Adapter } from '../adapter.js';
import { lastJsonIn } from '../output.js';

const SCHEMA = 'answer.schema.json';

const reportSchema = usageSchema.pick({ cost: true, tokens: true }).partial().strip();

/** Any program that reads a prompt on standard input and prints a JSON answer. */
export function commandAgent([program = '', ...args]: string[]): Adapter {
  return {
    title: 'The agent command',
    keyVariables: ['EPICLINE_AGENT_KEY'],

    launch({ role, mode, model, key, schema, scratch }) {
      const report = join(scratch, 'usage.json');
      const env = {
        EPICLINE_ROLE: role,
        EPICLINE_MODE: mode,
        EPICLINE_SCHEMA: join(scratch, SCHEMA),
        EPICLINE_USAGE: report,
        ...(model && { EPICLINE_MODEL: model }),
        ...(key && { EPICLINE_AGENT_KEY: key }),
      };
      return { program, args, env, files: { [SCHEMA]: JSON.stringify(schema) }, report };
    },

    read({ stdout, report }) {
      const spent = report ? reportSchema.safeParse(parseJson(report)).data : {};
      // A faulty usage file is an error, since counting it as zero would switch the spend caps off.
      const message = 'the file at EPICLINE_USAGE must hold JSON such as {"cost": 0.5, "tokens": 900}';
      return {
        answer: lastJsonIn(stdout),
        spent: spent ?? {},
        error: spent ? undefined : { message, unauthorised: false },
      };
    },
  };
}
