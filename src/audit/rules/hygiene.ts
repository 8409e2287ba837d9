import type { Observation } from '../../model/finding.js';
import type { Change, Rule } from '../rule.js';

const DEPENDENCY_FOLDER = /^(?:.*?\/)??(?:node_modules|__pycache__|\.venv)(?=\/)/;

function conflictMarkers({ files }: Change): Observation[] {
  return files.flatMap(({ path, added }): Observation[] => {
    const start = added.find(({ text }) => text.startsWith('<<<<<<< '));
    if (!start || !added.some(({ text }) => text.startsWith('>>>>>>> '))) return [];
    const what = { summary: 'A merge conflict is left in the file.', fix: 'Resolve the conflict.' };
    return [
      { rule: 'conflict-marker', severity: 'HIGH', path, line: start.number, proof: start.text, ...what },
    ];
  });
}

async function dependencyFolders({ git, from, files }: Change): Promise<Observation[]> {
  const folders = new Map(
    files.flatMap(({ path, status }) => {
      const folder = status === 'added' && DEPENDENCY_FOLDER.exec(path)?.[0];
      return folder ? [[folder, path] as const] : [];
    }),
  );
  if (folders.size === 0) return [];
  const committed = await git.list(['ls-tree', '-r', '-d', '--name-only', '-z', from]);
  return [...folders]
    .filter(([folder]) => !committed.includes(folder))
    .map(([folder, path]) => ({
      rule: 'dependency-folder',
      severity: 'HIGH',
      path,
      summary: `The folder ${folder} is newly committed.`,
      fix: 'Remove it from the commit and add it to .gitignore.',
    }));
}

export const hygiene: Rule = {
  name: 'hygiene',
  gates: [1, 2, 3, 4],
  run: async (change) => [...conflictMarkers(change), ...(await dependencyFolders(change))],
};
