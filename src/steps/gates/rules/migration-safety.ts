import { globMatcher } from '../../../base/globs.js';
import { isBorrowed, isFixture, isSource, isTestFile } from '../../../base/paths.js';
import { lineAt } from '../../../base/text/lines.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { introducedLines } from '../change.js';
import type { Rule } from '../rule.js';

const PATHS = [
  '**/{migrations,migration,migrate,changelog,changesets}/**',
  '**/{alembic,db,database}/versions/**',
  '**/*{.,_}{up,migration}.*',
  '**/V*__*.sql',
];

const DESTRUCTIVE = new RegExp(
  [
    String.raw`\bDROP\s+(?:TABLE|SCHEMA|DATABASE)\s+(?:IF\s+EXISTS\s+)?(?<table>[\w."\x60]+)`,
    String.raw`\bDROP\s+COLUMN\b`,
    String.raw`\bALTER\s+TABLE\s+\S+\s+DROP\s+(?!CONSTRAINT|INDEX|KEY|FOREIGN|PRIMARY|CHECK)`,
    String.raw`(?<![\w.])TRUNCATE\s+(?:TABLE\s+[\w."\x60]+|[\w."]+(?=\s*(?:[;,'"\x60]|CASCADE|RESTART)))`,
    String.raw`\bDELETE\s+FROM\s+[\w."]+(?=\s*(?:;|['"\x60]\s*\)))`,
    String.raw`\b(?:drop_?(?:table|columns?)(?:IfExists)?|remove_?columns?|Schema::drop(?:IfExists)?)(?=\s*[(:'"])`,
    String.raw`\bmigrations\.(?:DeleteModel|RemoveField)\b`,
  ].join('|'),
  'gi',
);

const COMMENT = /\/\*[^]*?\*\/|(?:^|(?<=\s))(?:--|#|\/\/).*/gm;
const SECTION =
  /^[ \t]*(?:--\s*(?:\+goose\s+|\+migrate\s+|migrate:)?(?<marked>up|down|rollback)\b|(?:(?:export|public|protected|override|async|void|function|def|func|const) +)*(?:(?:module\.)?exports\.|self\.)?(?<named>up|down)(?:grade|\d\w*|(?=[A-Z])\w+)?\b(?= *[(=:]| *\r?$))/gim;
/** What a rollback consists of when it does nothing. */
const EMPTY =
  /"""[^]*?"""|\b(?:raise|throw)\b.*|Promise\.resolve|\b(?:pass|end|return|nil|null|None|await|async)\b|\W/g;
const DOWN_FILE = /(?:^|[/._-])(?:down|rollback|undo|revert)(?:\.\w+$|\/)|(?:^|\/)U[\d._]+__[^/]*\.sql$/i;

const blank = (text: string) => text.replace(/[^\n]/g, ' ');
const doesSomething = (text: string) => text.replace(COMMENT, '').replace(EMPTY, '') !== '';

/** The forward part with everything else blanked, so that lines keep their numbers, and the backward part. */
function split(text: string): { up: string; down: string } {
  const sections = [...text.matchAll(SECTION)];
  let [up, down] = [text.slice(0, sections[0]?.index), ''];
  sections.forEach(({ index, groups = {}, 0: opening }, at) => {
    const part = text.slice(index, sections[at + 1]?.index);
    const isUp = /^up$/i.test(groups.marked ?? groups.named ?? '');
    up += isUp ? part : blank(part);
    // A signature does nothing, though a short rollback may share its line.
    const body = part.slice(opening.length);
    if (!isUp) down += groups.marked ? body : body.replace(/^[^\n]*?(?:=>|\{(?=\s)|$)/m, '');
  });
  return { up: up.replace(COMMENT, blank), down };
}

/** A table that is rebuilt under its name, or that the migration made itself, loses nothing. */
function isTemporaryTable(table: string, up: string, at: number): boolean {
  const name = `["\\x60]?${table.replace(/.*\.|\W/g, '')}\\b`;
  const made = new RegExp(
    String.raw`(?:CREATE\s+(?:TEMP\w*\s+)?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?|RENAME\s+TO\s+)${name}`,
    'i',
  );
  return made.test(up.slice(0, at)) || new RegExp(String.raw`RENAME\s+TO\s+${name}`, 'i').test(up.slice(at));
}

/** Django and Rails work out the rollback themselves, if they are told enough. */
function undoesItself(up: string, at: number): boolean {
  const statement = up.slice(at).split('\n', 1)[0] ?? '';
  if (
    statement.startsWith('migrations.') ||
    /\breverse_sql\s*=(?!\s*(?:None|migrations\.RunSQL\.noop))/.test(up)
  )
    return true;
  return /\bdef change\b/.test(up) && /^remove_column\W+\w+\W+\w+\W+\w|^drop_table\b.*\bdo\b/.test(statement);
}

function rollbackPaths(path: string): string[] {
  const named = ['down', 'rollback'].flatMap((word) => [
    path.replace(/(?<=^|[/._-])(?:up|migration)(?=\.\w+$)/, word),
    path.replace(/\.\w+$/, `.${word}$&`),
    path.replace(/\.\w+$/, `_${word}$&`),
  ]);
  return [...named, path.replace(/(?<=^|\/)V(?=[\d._]+__)/, 'U')].filter((other) => other !== path);
}

export const migrationSafety: Rule = {
  name: 'migration-safety',
  gates: [4],
  when: { paths: PATHS },
  async run({ files, after }) {
    const matches = globMatcher(PATHS, { ignoreCase: true });
    const migrations = files.filter(
      ({ path }) =>
        matches(path) &&
        (isSource(path) || /\.sql$/i.test(path)) &&
        !DOWN_FILE.test(path) &&
        ![isTestFile, isFixture, isBorrowed].some((is) => is(path)),
    );
    const fresh = new Set(
      introducedLines(migrations, (text) => /drop|truncate|delete|remove/i.test(text)).map(
        ({ file, line }) => `${file.path}:${line.number}`,
      ),
    );
    const texts = await after.read(migrations.flatMap(({ path }) => [path, ...rollbackPaths(path)]));

    return migrations.flatMap(({ path, id }) => {
      const { up, down } = split(texts.get(path) ?? '');
      const hasWayBack = [down, ...rollbackPaths(path).map((other) => texts.get(other) ?? '')].some(
        doesSomething,
      );
      const lines = up.split('\n');
      return [...up.matchAll(DESTRUCTIVE)].flatMap(({ index, groups, 0: statement }): Observation[] => {
        const line = lineAt(up, index + Math.max(0, statement.search(/drop/i)));
        if (!fresh.has(`${path}:${line}`) || (groups?.table && isTemporaryTable(groups.table, up, index)))
          return [];
        const isReversible = hasWayBack || undoesItself(up, index);
        return [
          {
            rule: 'destructive-migration',
            severity: isReversible ? 'LOW' : 'HIGH',
            path,
            line,
            proof: lines[line - 1],
            context: id,
            summary: `The migration destroys data${isReversible ? ', which its way back will not restore' : ', and has no way back'}.`,
            fix: isReversible
              ? 'Make sure that there is a backup, and that no running version needs the data.'
              : 'Write the migration that undoes it, or keep the data until no running version needs it.',
          },
        ];
      });
    });
  },
};
