// An action's start-up is the time until it has loaded its code and refused its input. The best of several runs counts.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NODE, PROJECT } from '../sandbox/project.js';

const RUNS = 15;
/** Without a token, and with these, no action gets as far as GitHub or a registry. */
const env = { INPUT_AGENT: 'none', 'INPUT_INITIATIVE-STORE': 'absent' };

function milliseconds(...args) {
  const once = () => {
    const started = performance.now();
    spawnSync(NODE, args, { env, cwd: PROJECT });
    return performance.now() - started;
  };
  return Math.min(...Array.from({ length: RUNS }, once));
}

export default function startUp() {
  const bare = milliseconds('-e', '0');
  const [slowest] = readdirSync(join(PROJECT, 'actions'))
    .map((name) => ({ name, time: milliseconds(`actions/${name}/index.js`) }))
    .sort((a, b) => b.time - a.time);
  const dist = join(PROJECT, 'dist');
  const megabytes = readdirSync(dist).reduce((sum, name) => sum + statSync(join(dist, name)).size, 0) / 1e6;
  const ratio = slowest.time / bare;
  return [
    {
      measure: `The slowest action (\`${slowest.name}\`, ${Math.round(slowest.time)} ms) against \`node -e 0\``,
      value: ratio.toFixed(1),
      target: '≤ 5',
      ok: ratio <= 5,
    },
    { measure: '`dist/` in MB', value: megabytes.toFixed(2), target: '≤ 3', ok: megabytes <= 3 },
  ];
}
