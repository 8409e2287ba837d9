import { HaltError } from '../model/halt.js';
import { parseJson } from '../model/json.js';
import type { Adapter } from './adapter.js';

/** Any program that reads a prompt on standard input and prints a JSON answer. */
export function commandAgent([program = '', ...args]: string[]): Adapter {
  return {
    launch: ({ role, mode, model, key, schema }) => ({
      program,
      args,
      env: {
        EPICLINE_ROLE: role,
        EPICLINE_MODE: mode,
        EPICLINE_SCHEMA: schema.path,
        ...(model && { EPICLINE_MODEL: model }),
        ...(key && { EPICLINE_AGENT_KEY: key }),
      },
      inherits: ['EPICLINE_AGENT_KEY'],
    }),

    read({ failure, stdout, stderr }) {
      if (failure) {
        const said = stderr.trim().slice(-1000);
        throw new HaltError(
          'agent-failed',
          `The agent command ${failure}: ${said}`,
          'Mend the command in the config.',
        );
      }
      // Many programs log a little before they answer.
      return { answer: parseJson(stdout) ?? parseJson(stdout.trim().split('\n').at(-1) ?? ''), cost: 0 };
    },
  };
}
