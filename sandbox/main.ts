// `npm run sandbox`: serves the sample repository until it is ended.
import { parseArgs } from 'node:util';
import { Sandbox } from './index.js';
import { seedSample } from './sample/index.js';

const { values } = parseArgs({
  options: { 'no-workflows': { type: 'boolean' }, empty: { type: 'boolean' } },
});
const settings = { rateLimits: false, listLagSeconds: 0, protectDefaultBranch: false };
const sandbox = await Sandbox.start({ workflows: !values['no-workflows'], settings });
if (!values.empty) await seedSample(sandbox);

const tokens = Object.fromEntries(
  (['bot', 'maintainer', 'outsider'] as const).map((name) => [name, sandbox[name].token]),
);
console.log(JSON.stringify({ ...sandbox.addresses, tokens }));

const report = () => sandbox.hub.problems.splice(0).forEach((problem) => console.error(problem));
setInterval(report, 500);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => {
    report();
    void sandbox.close().finally(() => process.exit(0));
  });
}
