import { groupBy, Tally, without } from '../../../../../base/collections.js';
import { CONFIG_PATH } from '../../../../../domain/config/config.js';
import type { Observation } from '../../../../../domain/findings/finding.js';
import { languageOf } from '../../../../../base/syntax/index.js';
import { placeInText, report, type Place } from '../report.js';
import type { Comparison, Revision } from '../comparison.js';
import { isCheckFile, isPipeline, isScript } from './files.js';
import { scriptsIn } from './scripts.js';
import { commandsOf, type Command } from './shell.js';

interface CommandFile extends Revision {
  old: Command[];
  current: Command[];
}

const CHECK_NAME = /^(?:test|lint|type-?check|check)$/;
const NOUNS: Partial<Record<Command['kind'], string>> = {
  test: 'the tests',
  lint: 'the linter',
  types: 'the type check',
};
const MAY_CHECK =
  /\b(?:require|import|load|exec|spawn|system|command|assert|throw|raise)|`|\bexit\w*\W+[1-9a-z]/i;

const isCheck = ({ kind }: Command) => kind in NOUNS;
const canFail = ({ ignoredBy, kind }: Command) => !ignoredBy && kind !== 'idle';
const textOf = ({ text }: Command) => text;
const shown = ({ text }: Command) => `\`${text.slice(0, 80)}\``;

const commands = (path: string, text?: string) => scriptsIn(path, text).flatMap(commandsOf);

/** Whether a command runs a program that the change adds, and that can neither start another nor fail. */
function isDummyProgram({ kind, text }: Command, added: Map<string, string | undefined>): boolean {
  const [, path = ''] = /^(?:(?:node|tsx|python3?|ruby|(?:ba)?sh) )?(?:\.\/)?(\S+)/.exec(text) ?? [];
  const program = kind === 'unknown' ? added.get(path) : undefined;
  if (program === undefined) return false;
  if (isScript(path)) return commands(path, program).every(({ kind }) => kind === 'idle');
  return languageOf(path) !== undefined && !MAY_CHECK.test(program);
}

function read(revision: Revision, added = new Map<string, string | undefined>()): CommandFile {
  return {
    ...revision,
    old: commands(revision.oldPath, revision.before),
    current: commands(revision.path, revision.after).map((command) =>
      isDummyProgram(command, added) ? { ...command, kind: 'idle' } : command,
    ),
  };
}

function placeOf({ path, after = '' }: Revision, { script, text }: Command): Place {
  const found = after.indexOf(text.slice(0, 30), script.at);
  return placeInText(path, after, script.ignoredBy?.at ?? (found < 0 ? script.at : found));
}

/** Checks that used to count in full, and have given way to ones that are ignored or narrowed. */
function weakenedRuns(file: CommandFile): Observation[] {
  const { old, current } = file;
  const flawsOf = ({ ignoredBy, weakeners }: Command) => [...(ignoredBy ? ['ignored'] : []), ...weakeners];
  const sortOf = ({ script, kind }: Command) =>
    script.name && CHECK_NAME.test(script.name) ? script.name : `${script.name} ${kind}`;
  const known = new Tally(
    old.flatMap((command) => flawsOf(command).map((flaw) => `${sortOf(command)} ${flaw}`)),
  );
  const couldFail = new Set(old.filter(canFail).map(textOf));
  return current.flatMap((command) => {
    const isNamedCheck = CHECK_NAME.test(command.script.name ?? '') && couldFail.has(command.text);
    const flaw = flawsOf(command).find((flaw) => !known.take(`${sortOf(command)} ${flaw}`));
    if (!flaw || !(isCheck(command) || isNamedCheck)) return [];
    const sound = (commands: Command[]) =>
      commands.filter(
        (other) => sortOf(other) === sortOf(command) && canFail(other) && !flawsOf(other).includes(flaw),
      );
    // A further run, such as an advisory one on a nightly toolchain, takes nothing away.
    if (sound(current).length >= sound(old).length) return [];
    const how =
      flaw === 'ignored'
        ? `no longer counts, because of \`${command.ignoredBy}\``
        : `checks less with \`${flaw}\``;
    return report('check-weakened', `The check ${shown(command)} ${how}.`, placeOf(file, command));
  });
}

/** A script called `test`, `lint` or `typecheck` that is gone, or no longer does what it did. */
function emptiedScripts(file: CommandFile, arrived: Command[]): Observation[] {
  const { path, after, old, current } = file;
  const [oldScripts, scripts] = [old, current].map((commands) =>
    groupBy(commands, ({ script }) => script.name ?? ''),
  );
  // Any other script that ran a check counts while it keeps its name, since `test` may call it.
  const isEmptied = (name: string) =>
    oldScripts?.get(name)?.some(isCheck) && scripts?.get(name)?.every(({ kind }) => kind === 'idle');
  const names = [...(oldScripts?.keys() ?? [])].filter(
    (name) => CHECK_NAME.test(name) || (name && isEmptied(name)),
  );
  return names.flatMap((name) => {
    const [was = [], now = []] = [old, current].map((commands) =>
      commands.filter(({ script }) => script.name === name),
    );
    const working = (commands: Command[]) => commands.filter(({ kind }) => kind !== 'idle');
    const [first] = working(was);
    if (!first || (after === undefined && path !== CONFIG_PATH)) return [];
    const place = now[0] ? placeOf(file, now[0]) : { path, line: 1, proof: first.script.text };
    const movedOn = (command: Command) =>
      arrived.some((other) => other.kind === command.kind && other.script.name !== name);
    if (working(now).length === 0) {
      const isRenamed = now.length === 0 && name !== 'test' && (name === 'check' || movedOn(first));
      return report('check-weakened', `The check "${name}" no longer runs anything.`, place, !isRenamed);
    }
    const dropped = without(was, now, textOf).find(isCheck);
    const replacements = working(without(now, was, textOf));
    if (!dropped || replacements.some(({ kind }) => kind === dropped.kind)) return [];
    const isLast = !now.some(({ kind }) => kind === dropped.kind);
    const mayDoIt = replacements.some(({ kind }) => kind === 'unknown');
    const isItsJob = (name === 'test') === (dropped.kind === 'test');
    const sure = isItsJob && !mayDoIt && (isLast || (dropped.kind === 'test' && !movedOn(dropped)));
    return report('check-weakened', `The check "${name}" no longer runs ${shown(dropped)}.`, place, sure);
  });
}

/** Steps of CI, or lines of a script, that ran a check and have no successor anywhere in the change. */
function removedSteps(file: CommandFile, arrived: Command[], otherSteps: () => Command[]): Observation[] {
  const steps = (commands: Command[]) => commands.filter(({ script }) => script.name === undefined);
  const removed = without(steps(file.old).filter(canFail), steps(file.current), textOf).filter(isCheck);
  if (file.after === undefined && !isPipeline(file.oldPath)) return [];
  return [...new Map(removed.map((command) => [command.kind, command])).values()].flatMap((command) => {
    const isLike = ({ kind }: Command) => kind === command.kind;
    if (arrived.some(isLike)) return [];
    const elsewhere = otherSteps();
    const remaining = [...file.current, ...elsewhere];
    if (remaining.some(({ text }) => text === command.text)) return [];
    const isReplaced = arrived.some(({ kind }) => kind === 'unknown');
    const leavesOtherService =
      file.after === undefined && !file.path.startsWith('.github/') && elsewhere.length > 0;
    const isCovered =
      leavesOtherService || (remaining.some(isLike) && (command.kind !== 'test' || file.after === undefined));
    const place = { path: file.path, line: 1, proof: command.text };
    return report(
      'check-weakened',
      `The step ${shown(command)}, which ran ${NOUNS[command.kind]}, is removed.`,
      place,
      !isReplaced && !isCovered,
    );
  });
}

/** Check commands of manifests, pipelines, scripts and Epicline's config that prove less than they did. */
export function weakenedCommands({ files, unchanged }: Comparison): Observation[] {
  const added = new Map(
    files.filter(({ before }) => before === undefined).map(({ path, after }) => [path, after]),
  );
  const changed = files
    .filter(({ path, oldPath }) => isCheckFile(path) || isCheckFile(oldPath))
    .map((file) => read(file, added));
  if (changed.length === 0) return [];
  const fresh = changed.flatMap(({ old, current }) => without(current, old, textOf));
  const arrived = [
    ...new Map(fresh.map((command) => [`${command.kind} ${command.script.name}`, command])).values(),
  ].slice(0, 1000);
  // Reading every other pipeline is costly, and matters only where a step is removed.
  let stepsOfAllPipelines: Command[] | undefined;
  const otherSteps = () =>
    (stepsOfAllPipelines ??= [...changed, ...unchanged]
      .filter(({ path }) => isPipeline(path))
      .flatMap(({ path, after }) => commands(path, after).filter(canFail)));
  return changed.flatMap((file) => [
    ...weakenedRuns(file),
    ...emptiedScripts(file, arrived),
    ...removedSteps(file, arrived, isPipeline(file.oldPath) ? otherSteps : () => []),
  ]);
}
