// Jest's `--filter`: leaves out the test files that a run does not need.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const { selection } = JSON.parse(readFileSync(join(__dirname, 'settings.json'), 'utf8'));

module.exports = (paths) => {
  const kept = paths.filter((path) => !selection.otherFiles.includes(path));
  // Jest 30 reads the paths, and earlier versions the objects.
  return { filtered: kept.flatMap((path) => [path, { test: path }]) };
};
