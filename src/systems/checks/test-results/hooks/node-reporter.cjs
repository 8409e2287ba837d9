// A reporter for node:test, which writes a line of JSON for each test.
const { appendFileSync } = require('node:fs');
const { join } = require('node:path');

const report = join(__dirname, `report-node-${process.pid}.jsonl`);

module.exports = async function* (events) {
  const names = [];
  const printed = new Map();
  for await (const { type, data } of events) {
    if (type === 'test:start') names.splice(data.nesting, Infinity, data.name);
    if (type === 'test:stderr' || type === 'test:stdout') {
      printed.set(data.file, ((printed.get(data.file) ?? '') + data.message).slice(-4000));
      yield data.message;
    }
    if (type !== 'test:pass' && type !== 'test:fail') continue;

    const { name, file = '', nesting, skip, todo, details } = data;
    const isFile = nesting === 0 && (file === name || file.endsWith(`/${name}`));
    const cause = details.error?.cause ?? details.error;
    const failure = cause && (isFile ? (printed.get(file) ?? printed.get(name) ?? '') : '') + String(cause);
    const record = {
      names: [...names.slice(0, nesting), name],
      file,
      kind: isFile ? 'file' : (details.type ?? 'test'),
      status: skip || todo ? 'skipped' : type === 'test:pass' ? 'passed' : 'failed',
      failure,
    };
    appendFileSync(report, `${JSON.stringify(record)}\n`);
    yield `${record.status}: ${name}\n`;
  }
};
