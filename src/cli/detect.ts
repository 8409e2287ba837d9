import { groupBy } from '../base/collections.js';
import { detect, tryChecks, warningsOf, type CheckRun, type Detection } from '../setup/detect/index.js';
import { commandOf } from '../systems/checks/check.js';
import { Git } from '../systems/git/git.js';
import { noCommits } from '../systems/github/client/failure.js';
import type { Flags } from './flags.js';
import { log, type Printed } from './print.js';

const NAME_WIDTH = 11;

function indented(text: string, width: number): string {
  return text.trimEnd().replaceAll('\n', `\n${' '.repeat(width)}`);
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${indented(line, 2)}`), ''] : [];
}

function releaseLines({ tool, current, next_tag, files, changelog }: Detection['release']): string[] {
  return [
    `The current version is ${current ?? 'unknown'}.`,
    tool && `${tool} makes the releases.`,
    next_tag && `A minor release would be tagged ${next_tag}.`,
    files.length > 0 && `It would change the version in ${files.join(', ')}.`,
    changelog && `The changelog is ${changelog}.`,
  ].filter((line) => typeof line === 'string');
}

function detectionLines(detection: Detection): string[] {
  const { checks, steps, leftOut, release } = detection;
  const checkLines = [...groupBy(checks, ({ source }) => source)].flatMap(([source, found]) => [
    `From ${source}:`,
    ...found.map(
      (check) => `  ${check.name.padEnd(NAME_WIDTH)}${indented(commandOf(check), NAME_WIDTH + 2)}`,
    ),
  ]);
  const leftOutLines = [...groupBy(leftOut, ({ reason }) => reason)].flatMap(([reason, found]) => [
    `Because ${reason}:`,
    ...found.map(({ command }) => `  ${command}`),
  ]);
  const stepLines = steps.map(({ name, uses, run = '', with: inputs = {} }) =>
    [name ?? uses ?? run, ...Object.entries(inputs).map(([input, value]) => `${input}: ${value}`)].join('  '),
  );
  return [
    ...section('Checks', checkLines.length > 0 ? checkLines : ['None were found.']),
    ...section('For the set-up action', stepLines),
    ...section('Left out', leftOutLines),
    ...section('Release', releaseLines(release)),
    ...section('Warnings', warningsOf(detection)),
  ];
}

function runLines(runs: CheckRun[], { steps }: Detection): string[] {
  const lines = runs.flatMap(({ status, command, failure }) => [
    `${status.padEnd(NAME_WIDTH)}${indented(command, NAME_WIDTH)}`,
    ...(failure ? [`  ${indented(`${failure.summary}\n${failure.output}`, 2)}`] : []),
  ]);
  if (steps.length > 0 && runs.some(({ failure }) => failure))
    lines.push('The set-up action runs only on GitHub. Here the checks used the tools of this machine.');
  return section('In a clean checkout', lines);
}

export async function run(flags: Flags): Promise<Printed> {
  const git = await Git.open(process.cwd());
  const ref = flags.optional('ref');
  const commit = ref ? await git.commit(ref) : await git.findCommit('HEAD');
  if (!commit) throw noCommits();

  const detection = await detect(git, commit);
  const { checks, unchecked, release, steps, leftOut } = detection;
  const runs = flags.has('run') ? await tryChecks(git, commit, detection, log) : undefined;
  const passed = runs && runs.length > 0 && runs.every(({ status }) => status === 'pass');
  return {
    json: {
      checks: checks.map((check, at) => ({
        name: check.name,
        command: commandOf(check),
        source: check.source,
        status: runs?.[at]?.status,
        output: runs?.[at]?.failure?.output,
      })),
      unchecked,
      release,
      warnings: warningsOf(detection),
      setup_steps: steps,
      left_out: leftOut,
      passed,
    },
    text: [...detectionLines(detection), ...runLines(runs ?? [], detection)].join('\n').trimEnd(),
    failed: passed === false,
  };
}
