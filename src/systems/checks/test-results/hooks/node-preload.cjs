// Loaded into every Node process of a test command. It asks Jest and Vitest for a report, and watches node:test.
const { appendFileSync, readFileSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { isMainThread } = require('node:worker_threads');

const { options, selection } = JSON.parse(readFileSync(join(__dirname, 'settings.json'), 'utf8'));
const script = process.argv[1] ?? '';
const report = join(__dirname, `report-jest-${process.pid}.json`);

/** A runner that the tests themselves start is not theirs. */
function hideFromChildren() {
  const { NODE_OPTIONS = '', PATH = '' } = process.env;
  process.env.NODE_OPTIONS = NODE_OPTIONS.replace(options, '');
  process.env.PATH = PATH.replace(join(__dirname, 'bin') + delimiter, '');
}

function addArguments(added) {
  const given = process.argv.slice(2);
  const isReplaced = (argument, index) =>
    /^--outputFile/.test(argument) || /^--outputFile[.\w]*$/.test(given[index - 1]);
  const kept = given.filter((argument, index) => !isReplaced(argument, index));
  kept.splice(kept.includes('--') ? kept.indexOf('--') : kept.length, 0, ...added);
  process.argv.splice(2, Infinity, ...kept);
  hideFromChildren();
}

function watchTestFile() {
  if (selection?.otherFiles.includes(script)) process.exit(0);
  hideFromChildren();
  const exit = process.exit;
  process.exit = (...codes) => {
    const caller = new Error().stack?.split('\n')[2] ?? '';
    const code = Number(codes[0] ?? process.exitCode ?? 0);
    const usesRunner = process.moduleLoadList.includes('NativeModule internal/test_runner/harness');
    if (code === 0 && usesRunner && !caller.includes('node:internal'))
      appendFileSync(join(__dirname, 'exits'), `${script}\n`);
    return exit.apply(process, codes);
  };
}

if (!isMainThread) {
  // A worker thread has its parent's script, and must not act on it again.
} else if (process.env.NODE_TEST_CONTEXT) {
  watchTestFile();
} else if (
  /\/(?:\.bin\/jest|jest(?:-cli)?\/bin\/jest(?:\.js)?|react-scripts\/scripts\/test(?:\.js)?)$/.test(script)
) {
  const filter = selection ? [`--filter=${join(__dirname, 'jest-filter.cjs')}`] : [];
  addArguments(['--json', `--outputFile=${report}`, ...filter]);
} else if (/\/(?:\.bin\/vitest|vitest\/vitest\.mjs)$/.test(script)) {
  const reporters = ['--reporter=default', '--reporter=json'];
  addArguments([...(selection?.files ?? []), ...reporters, `--outputFile.json=${report}`]);
}
