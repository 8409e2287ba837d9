import { basename, dirname, join, relative, resolve } from 'node:path';
import { readFields, textField } from '../../../base/markdown/front-matter.js';
import { EPIC_WORD } from '../../../domain/story-text/words.js';
import { isInside, type Store } from '../../store.js';
import { splitKey } from './keys.js';

export type Role = 'epics' | 'prd' | 'story' | 'sprint' | 'other';

const MARKDOWN = /\.(?:md|markdown)$/i;
const EPICS = new RegExp(`(?<![a-z])${EPIC_WORD}(?!line|[a-z]{3})`, 'iu');
const PRD = /(?<![a-z])(?:prd|requirements)(?![a-z])/i;
const STORIES = /^(?:user[-_ ])?stor(?:y|ies)$|^hist[oó]rias$/i;
/** Files that other steps of the method leave beside the plans, and that quote them. */
const BY_PRODUCT =
  /^(?!epic[-_ ]?\d).*(?<![a-z])(?:retro(?:spective)?s?|tech-spec|validation-report|readiness|change-proposal|test-design|traceability|atdd|template|tmpl)(?![a-z])|^epic-?[\d.]+-(?:retro(?:spective)?|tech-spec|context|progress|validation-report)[\d_-]*\.|\.(?:context|bak|backup|old)\./i;
const USUAL =
  /^(?:_?bmad[-_]output|docs?|output|planning|plans?|specs?|(?:planning|implementation|sprint)[-_]artifacts|(?:user[-_])?stories|prds?|epics?(?![a-z]).*)$/i;
const PASSED_OVER =
  /^(?:node_modules|_?bmad|_?archived?s?|backups?|old|qa|reviews?|code-reviews?|validations?|retrospectives?|test-artifacts|templates?|research|architecture)$/i;
const CONFIGS = ['_bmad/bmm/config.yaml', '.bmad/bmm/config.yaml', 'bmad/bmm/config.yaml'];
const CONFIG_KEYS = [
  'planning_artifacts',
  'implementation_artifacts',
  'sprint_artifacts',
  'dev_story_location',
  'output_folder',
];
const MAX_DEPTH = 5;

/** What a file is, going by its name and the folders that it is in. */
export function roleOf(name: string, folders: string[]): Role | undefined {
  if (/^sprint[-_ ]?status.*\.ya?ml$/i.test(name)) return 'sprint';
  if (!MARKDOWN.test(name)) return undefined;
  if (splitKey(name) ?? /^story[-_. ]/i.test(name)) return 'story';
  if (BY_PRODUCT.test(name)) return undefined;
  if (EPICS.test(name)) return 'epics';
  const folder = folders.findLast((each) => EPICS.test(each) || PRD.test(each) || STORIES.test(each)) ?? '';
  if (STORIES.test(folder)) return /^(?:index|readme)\./i.test(name) ? undefined : 'story';
  if (EPICS.test(folder) || /coverage-map|inventory\./i.test(name)) return 'epics';
  return PRD.test(name) || PRD.test(folder) ? 'prd' : 'other';
}

/** The folders that BMAD's own config names. */
export function configuredFolders({ quietly: store }: Store): string[] {
  return CONFIGS.map((path) => join(store.root, path))
    .filter((path) => store.find(path) === 'file')
    .flatMap((path) => {
      const config = readFields((store.text(path) ?? '').replace(/: *(\{project-root\}\S*)/g, ': "$1"'), 1);
      const output = textField(config, 'output_folder');
      return CONFIG_KEYS.map((key) =>
        textField(config, key)
          .replace('{output_folder}', output)
          .replace(/^\{project-root\}[\\/]?/, ''),
      );
    })
    .filter(Boolean)
    .map((path) => join(store.root, path))
    .filter(
      (path) =>
        isInside(resolve(store.base, store.root), resolve(store.base, path)) && store.find(path) === 'folder',
    );
}

/** The planning files in a folder and in the usual places below it. */
export function findFiles(store: Store): Map<string, Role> {
  const files = new Map<string, Role>();
  const own = basename(resolve(store.base, store.root));
  const walk = (folder: string, depth: number) => {
    const folders = [own, ...relative(store.root, folder).split(/[\\/]/)];
    const wanted = (name: string) =>
      depth === 0
        ? USUAL.test(name) || STORIES.test(own) || EPICS.test(own) || /\.(?:md|markdown|ya?ml)$/i.test(name)
        : !PASSED_OVER.test(name);
    for (const { name, path, isFolder } of store.list(folder, wanted)) {
      const role = isFolder ? undefined : roleOf(name, folders);
      if (isFolder && depth < MAX_DEPTH && !PASSED_OVER.test(name)) walk(path, depth + 1);
      // Of the files that nothing marks as plans, only those that were pointed at are tried.
      else if (role && (role !== 'other' || dirname(path) === join(store.root, '.').replace(/[\\/]$/, '')))
        files.set(path, role);
    }
  };
  walk(store.root, 0);
  for (const folder of configuredFolders(store)) if (relative(store.root, folder)) walk(folder, 1);
  return files;
}
