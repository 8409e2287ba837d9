import { judgeTests } from '../../../../src/steps/gates/rules/test-integrity/judge.js';

/** A change to a small project. An edit is a new text, `null` to delete, `[old, new]` to replace, or `{ from }` to move. */
export function comparisonOf(project, edits) {
  const moved = Object.values(edits).map((edit) => edit?.from);
  const files = Object.entries(edits).map(([path, edit]) => {
    const oldPath = edit?.from ?? path;
    const before = project[oldPath];
    if (!Array.isArray(edit))
      return { path, oldPath, before, after: edit?.from ? before : (edit ?? undefined) };
    let after = before;
    for (let index = 0; index < edit.length; index += 2) {
      const next = after.replace(edit[index], () => edit[index + 1]);
      if (next === after) throw new Error(`${path} has no ${edit[index]}`);
      after = next;
    }
    return { path, oldPath, before, after };
  });
  const unchanged = Object.entries(project)
    .filter(([path]) => !(path in edits) && !moved.includes(path))
    .map(([path, text]) => ({ path, oldPath: path, before: text, after: text }));
  const paths = [...files, ...unchanged].filter(({ after }) => after !== undefined).map(({ path }) => path);
  const read = async (wanted) => new Map(wanted.map((path) => [path, project[path]]));
  return { files, unchanged, paths, read };
}

export const findings = async (project, edits) =>
  (await judgeTests(comparisonOf(project, edits))).observations;

/** Tables of changes to one project. A list in place of the edits replaces text in its main file. */
export function casesFor(project, main) {
  const judged = (edits) => findings(project, Array.isArray(edits) ? { [main]: edits } : edits);
  const table = (title, cases, check) =>
    test.each(Object.entries(cases))(title, async (_, edits) => check(await judged(edits)));
  const rules = (found) => [...new Set(found.map(({ severity, rule }) => `${severity} ${rule}`))];
  return {
    blocks: (rule, cases) =>
      table(`%s is blocked as ${rule}`, cases, (found) => expect(rules(found)).toContain(`HIGH ${rule}`)),
    doubts: (rule, cases) =>
      table('%s is reported without blocking', cases, (found) =>
        expect(rules(found)).toEqual([`MEDIUM ${rule}`]),
      ),
    passes: (cases) => table('%s passes', cases, (found) => expect(found).toEqual([])),
  };
}

/** One case for each spelling, named by it. */
export const each = (edit, ...spellings) => Object.fromEntries(spellings.map((text) => [text, edit(text)]));
