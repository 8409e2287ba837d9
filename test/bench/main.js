// `npm run bench [NAME …]` prints each figure beside its target, and fails if one is missed.
import { readdirSync } from 'node:fs';

const SHARED = ['main', 'random'];
const known = readdirSync(import.meta.dirname)
  .flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? [])
  .filter((name) => !SHARED.includes(name));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`There is no benchmark ${unknown.join(', ')}. Name any of: ${known.join(', ')}.`);
  process.exit(2);
}

console.log('| Benchmark | Measure | Value | Target | Met |\n| --- | --- | --- | --- | --- |');
for (const name of wanted) {
  const { default: run } = await import(`./${name}.js`);
  for (const { measure, value, target = '', ok = true } of await run()) {
    console.log(
      `| ${name} | ${measure} | ${value} | ${target} | ${target === '' ? '' : ok ? 'yes' : 'NO'} |`,
    );
    if (!ok) process.exitCode = 1;
  }
}
