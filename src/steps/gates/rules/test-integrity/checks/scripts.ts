import { isMap, isScalar, isSeq, visit, type YAMLMap } from 'yaml';
import { nameOf } from '../../../../../base/paths.js';
import { CONFIG_PATH } from '../../../../../domain/config/config.js';
import { parseYamlFile } from '../../yaml-files.js';
import { constantTruthOf } from './pipeline-conditions.js';
import { isPackageJson, isPipeline, isScript, withoutComments } from './files.js';

/** Shell text that a file has someone run. */
export interface Script {
  /** The name by which it is called, such as `test`. Steps of a pipeline have none. */
  name?: string;
  text: string;
  at: number;
  /** It is run by a plain `sh`, in which a pipe ends as its last command does. */
  lacksPipefail?: boolean;
  /** The setting, outside the text, by which its failure does not count. */
  ignoredBy?: { setting: string; at: number };
}

const COMMAND_KEY = /^(?:run|script|command|commands|bash|test_script)$/;
const TOLERANT_KEY = /^(?:continue-on-error|continueOnError|allow_failure)$/;

/** A workflow that only a person can start checks no change. */
function isManual(triggers: unknown): boolean {
  const names = isMap(triggers)
    ? triggers.items.map(({ key }) => key)
    : isSeq(triggers)
      ? triggers.items
      : [triggers];
  return names.every((name) => String(name) === 'workflow_dispatch');
}

function ignoredBy({ items }: YAMLMap): Script['ignoredBy'] {
  for (const { key, value } of items) {
    if (!isScalar(key)) continue;
    if (key.value === 'on' && isManual(value))
      return { setting: 'on: workflow_dispatch', at: key.range?.[0] ?? 0 };
    if (!isScalar(value)) continue;
    const [name, written] = [String(key.value), String(value.value)];
    const isTolerated = TOLERANT_KEY.test(name) && constantTruthOf(written);
    if (isTolerated || (name === 'if' && constantTruthOf(written) === false))
      return { setting: `${name}: ${written}`, at: key.range?.[0] ?? 0 };
  }
  return undefined;
}

function pipelineScripts(text: string): Script[] {
  const scripts: Script[] = [];
  const settings = new Map<YAMLMap, Script['ignoredBy']>();
  visit(parseYamlFile(text).documents[0] ?? null, {
    Map: (_, map) => void settings.set(map, ignoredBy(map)),
    Pair(_, { key, value }, ancestors) {
      const name = isScalar(key) ? String(key.value) : '';
      if (!COMMAND_KEY.test(name) && name !== 'uses') return;
      const ignored = ancestors.map((node) => (isMap(node) ? settings.get(node) : undefined)).find(Boolean);
      for (const item of isSeq(value) ? value.items : [value]) {
        if (!isScalar(item)) continue;
        const command =
          name === 'uses' ? `uses ${String(item.value).replace(/@.*/, '')}` : String(item.value);
        scripts.push({ text: command, at: item.range?.[0] ?? 0, ignoredBy: ignored });
      }
    },
  });
  return scripts;
}

/** The entries of one map of a YAML or JSON file. */
function namedScripts(text: string, section: string): Script[] {
  const map = parseYamlFile(text.replaceAll('\t', ' ')).documents[0]?.get(section, true);
  if (!isMap(map)) return [];
  // Of two entries with one name, the later counts.
  const entries = new Map(map.items.map(({ key, value }) => [String(key), value]));
  return [...entries].flatMap(([name, value]) =>
    isScalar(value) ? { name, text: value.source ?? '', at: value.range?.[0] ?? 0 } : [],
  );
}

function makeTargets(text: string): Script[] {
  return Array.from(
    text.matchAll(/^([\w./-]+)[ \t]*:(?!=)(.*)((?:\n(?:[ \t].*|(?=\n)))*)/gm),
    ({ 1: name, 2: needs = '', 3: recipe = '', index }) => {
      const prerequisites = needs
        .split(/\s+/)
        .filter(Boolean)
        .map((target) => `make ${target}\n`);
      return { name, text: prerequisites.join('') + recipe, at: index };
    },
  );
}

export function scriptsIn(path: string, text: string | undefined): Script[] {
  if (text === undefined) return [];
  if (isPackageJson(path))
    return namedScripts(text, 'scripts').map((script) => ({
      ...script,
      lacksPipefail: !script.text.includes('pipefail'),
    }));
  if (path === CONFIG_PATH) return namedScripts(text, 'checks');
  if (isPipeline(path)) return pipelineScripts(text);
  if (nameOf(path) === 'composer.json') return namedScripts(text, 'scripts');
  if (/(?:[Mm]akefile|[Jj]ustfile|\.mk)$/.test(path)) return makeTargets(withoutComments(text));
  return isScript(path)
    ? [
        {
          text: text.replace(
            /^commands\s*=|^(?:deps|\w*list|\w*_externals|extras)\s*=.*(?:\n[ \t]+.*)*/gm,
            '',
          ),
          at: 0,
        },
      ]
    : [];
}
