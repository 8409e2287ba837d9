import { isMap, isScalar, isSeq, LineCounter, type YAMLMap } from 'yaml';
import { yamlDocument } from '../../../base/yaml/parsing.js';
import type { Source, StatusClaim } from '../../model.js';
import { warning, type Problem } from '../../problem.js';
import { readStatus } from '../../status.js';
import { splitKey } from './keys.js';

export interface SprintEntry {
  key: string;
  kind: 'epic' | 'story';
  claim: StatusClaim;
  /** Only the older shape has these two. */
  title: string;
  dependencies: string[];
}

const LISTS = /^(?:development[-_ ]status|stories|epics|sprints)$/i;
const EPIC_KEY = /^(?:[a-z]+-)?epic[-_ ]?[\w.]/i;
const RETROSPECTIVE = /(?:^|[-_])epic.*[-_]retro(?:spective)?$|^retro/i;
const PAIR = /^\s+["']?([^\s#"':][^"':]*?)["']?\s*:\s*["']?([^#"']*)/;

const isEpicKey = (key: string) => EPIC_KEY.test(key) && !splitKey(key);

function entry(
  path: string,
  line: number,
  key: string,
  written: string,
  isEpic = isEpicKey(key),
): SprintEntry {
  const claim = {
    source: 'sprint' as const,
    path,
    line,
    written: written.trim(),
    status: readStatus(written),
  };
  return { key: key.trim(), kind: isEpic ? 'epic' : 'story', claim, title: '', dependencies: [] };
}

/** For a file that is not YAML: the pairs below `development_status`. */
function entriesByLine({ path, text }: Source): SprintEntry[] {
  let inside = false;
  return text.split('\n').flatMap((line, index) => {
    if (/^[^\s#]/.test(line)) inside = /^development[-_ ]status\s*:/i.test(line);
    const [, key, written] = (inside && PAIR.exec(line)) || [];
    return key && written?.trim() ? entry(path, index + 1, key, written) : [];
  });
}

function textAt(map: YAMLMap, ...keys: string[]): string | undefined {
  return keys.map((key) => map.get(key)).find((value) => typeof value === 'string');
}

/** Reads `development_status`, and the older lists of `{id, status, dependencies}`. Aliases are not expanded. */
export function readSprint(source: Source): { entries: SprintEntry[]; problems: Problem[] } {
  const { path } = source;
  const lineCounter = new LineCounter();
  // BMAD's own template leaves `{project-root}/…` without quotes. That line holds no status.
  const text = source.text.replace(/^([\w-]+: *)\{[\w-]+\}\S.*/gm, '$1""');
  const document = yamlDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    lineCounter,
    prettyErrors: false,
  });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const entries: SprintEntry[] = [];

  const visit = (node: unknown, list: string | undefined, key: string | undefined, line: number): void => {
    if (isSeq(node)) for (const item of node.items) visit(item, list, undefined, line);
    if (isScalar(node) && list && list !== 'sprints' && key !== undefined)
      entries.push(entry(path, line, key, String(node.value)));
    if (!isMap(node)) return;
    const status = node.get('status', true);
    const name = textAt(node, 'id', 'key') ?? key;
    const isRecord =
      list !== undefined &&
      (list === 'sprints'
        ? name !== undefined || node.has('stories')
        : isScalar(status) || node.has('stories'));
    if (list && list !== 'sprints' && isScalar(status) && name !== undefined) {
      const before: unknown = node.get('dependencies', true) ?? node.get('depends_on', true);
      entries.push({
        ...entry(
          path,
          lineAt(status.range?.[0]),
          name,
          String(status.value),
          list === 'epics' || isEpicKey(name),
        ),
        title: textAt(node, 'title', 'name') ?? '',
        dependencies: isSeq(before) ? before.items.filter(isScalar).map(({ value }) => String(value)) : [],
      });
    }
    for (const pair of node.items) {
      if (!isScalar(pair.key)) continue;
      const inner = String(pair.key.value);
      if (LISTS.test(inner)) visit(pair.value, inner.toLowerCase(), undefined, line);
      else if (!isRecord) visit(pair.value, list, list && inner, lineAt(pair.key.range?.[0]));
    }
  };

  const [fault] = document.errors;
  if (!fault) visit(document.contents, undefined, undefined, 1);
  const read = (fault ? entriesByLine(source) : entries).filter(
    ({ key }) => splitKey(key) ?? !RETROSPECTIVE.test(key),
  );
  const mended = source.text.split('\n').findIndex((line) => /^[\w-]+: *\{[\w-]+\}\S/.test(line));
  const problems = [
    fault &&
      warning(
        'sprint-not-yaml',
        { path, line: lineAt(fault.pos[0]) },
        `the file is not YAML (${fault.message}), so it was read line by line`,
      ),
    mended >= 0 &&
      warning(
        'sprint-not-yaml',
        { path, line: mended + 1 },
        'other tools cannot read this value; put quotes around it',
      ),
    read.length === 0 &&
      warning('sprint-empty', { path }, 'the file lists no story under `development_status`'),
  ];
  return { entries: read, problems: problems.filter((problem) => typeof problem === 'object') };
}
