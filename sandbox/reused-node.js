// A Node process that runs one entry file of Epicline after another, with the loaded code kept in between.
// Each line of standard input asks for a run. `processes.ts` is the other side.
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const [endMark] = process.argv.slice(2);
let runs = 0;

/** Does what the end of a process would do, and tells the exit code on both streams. */
function endRun() {
  const code = Number(process.exitCode ?? 0);
  for (const listener of process.listeners('exit')) listener(code);
  for (const event of ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(event);
  process.exitCode = undefined;
  process.chdir('/');
  for (const stream of [process.stdout, process.stderr])
    stream.write(`${code}${endMark}`.padStart(endMark.length + 3));
  process.stdin.ref();
}

createInterface({ input: process.stdin }).on('line', async (line) => {
  const { entry, args, cwd, env } = JSON.parse(line);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, entry, ...args];
  process.chdir(cwd);
  // The run is over when nothing is left to do, which is when a process of its own would have ended.
  process.stdin.unref();
  process.once('beforeExit', endRun);
  await import(`${pathToFileURL(entry).href}?run=${++runs}`);
});
