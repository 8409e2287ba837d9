import { blocks, count, list, section } from '../../base/markdown/blocks.js';
import { inline, oneLine } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';

interface Named {
  id: string;
  title: string;
  /** Null while it has no issue. */
  number: number | null;
  status: string;
  depends_on: string[];
}

export interface ImportedEpic extends Named {
  stories: (Named & { tasks: string[] })[];
}

export interface Imported {
  format: string;
  dry_run: boolean;
  epics: ImportedEpic[];
  /** What was done, or would be. */
  changes: string[];
  writes: number;
  warnings: string[];
}

function line(noun: string, { number, id, title, status, depends_on }: Named, ...more: string[]): string {
  const facts = [status, ...more, ...(depends_on.length > 0 ? [`after ${depends_on.join(', ')}`] : [])];
  return `${number ? `#${number} ` : ''}${inline(`${noun} ${id} ${title} (${facts.join('; ')})`)}`;
}

const branch = (head: string, below: string[]) => `${head}\n${list(below)}`.trim();

/** `impacts` say what a changed plan does to an Epic's tickets. Only a dry run shows them, and each new tree. */
export function renderImport({ dry_run, epics, changes, warnings }: Imported, impacts: string[]): string {
  const tree = epics.map((epic) =>
    branch(
      line('Epic', epic, count(epic.stories.length, 'Story', 'Stories')),
      (dry_run && !epic.number ? epic.stories : []).map((story) =>
        branch(line('Story', story), story.tasks.map(inline)),
      ),
    ),
  );
  return blocks(
    dry_run && 'Dry run: nothing was written.',
    section('Warnings', prose(list(warnings.map(oneLine)))),
    section('Epics', list(tree)),
    section('Changes', list(changes) || 'None.'),
    ...(dry_run ? impacts : []),
  );
}
