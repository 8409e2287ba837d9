import type { ChangedFile, Line } from '../../git/diff.js';
import type { Observation } from '../../model/finding.js';
import type { Rule } from '../rule.js';

const TITLE = String.raw`\(\s*['"\x60]`;

/** Each pattern starts at the beginning of a statement, so a mention in a comment or a string does not match. */
const LANGUAGES = [
  {
    files: /\.[cm]?[jt]sx?$/,
    skipped: new RegExp(
      String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.(?:skip|failing|fails)(?:${TITLE}|\($|\.each\b)|x(?:it|test|describe)${TITLE}|(?:it|test|describe)\(.*\{\s*skip:\s*(?:true|['"]))`,
    ),
    focused: new RegExp(
      String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.only[(.]|f(?:it|describe)${TITLE})`,
    ),
  },
  { files: /\.py$/, skipped: /^\s*@(?:pytest\.mark\.skip|unittest\.(?:skip|expectedFailure))\b/ },
  { files: /\.rs$/, skipped: /^\s*#\[ignore\b/ },
  { files: /\.java$/, skipped: /^\s*@(?:Disabled|Ignore)\b/ },
];

const KINDS = {
  skipped: { summary: 'A test is newly skipped.', fix: 'Run the test again, and mend what makes it fail.' },
  focused: { summary: 'A test is newly focused, which switches off the others.', fix: 'Remove the focus.' },
};

function marked(files: ChangedFile[], side: 'added' | 'removed') {
  return files.flatMap((file) => {
    const language = LANGUAGES.find(({ files: names }) => names.test(file.path));
    const kindOf = ({ text }: Line) =>
      language?.skipped.test(text) ? 'skipped' : language?.focused?.test(text) ? 'focused' : undefined;
    return file[side].flatMap((line) => {
      const kind = kindOf(line);
      return kind ? [{ path: file.path, line, kind } as const] : [];
    });
  });
}

export const testIntegrity: Rule = {
  name: 'test-integrity',
  gates: [1, 3],
  run({ files }) {
    // A test that was already skipped may move or be indented.
    const moved = marked(files, 'removed').map(({ line }) => line.text.trim());
    return marked(files, 'added').flatMap(({ path, line, kind }): Observation[] => {
      const twin = moved.indexOf(line.text.trim());
      if (twin < 0)
        return [
          {
            rule: `test-${kind}`,
            severity: 'HIGH',
            path,
            line: line.number,
            proof: line.text,
            ...KINDS[kind],
          },
        ];
      moved.splice(twin, 1);
      return [];
    });
  },
};
