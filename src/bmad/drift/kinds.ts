import { nameOf } from '../../base/paths.js';

/** A kind of code that a story should account for. */
export interface Kind {
  kind: string;
  /** Whether unrelated ones share a file, so that a story which names the file need not mean them all. */
  sharesFiles: boolean;
  /** Whether a name means the same one everywhere, as a table's does in its migration and in the schema. */
  isGlobal?: true;
  /** Each finds the group `name`, and perhaps `verb`, in the files that it is for. */
  inText: [files: RegExp, pattern: RegExp][];
  /** For frameworks in which a file's place defines one. */
  inPath?: (path: string) => string | undefined;
}

const ANY = /./;
const VERB = '(?<verb>get|post|put|patch|delete)';
const quoted = (name: string) => String.raw`\s*r?['"\x60](?<name>${name})['"\x60]`;
const URL_PATH = String.raw`[^'"\x60\s]*`;
const TABLE = String.raw`[\w.]+`;
const pattern = (source: string) => new RegExp(source, 'gim');

function routeOfFile(path: string): string | undefined {
  const [, inApp, inPages, inRoutes] =
    /(?:^|\/)(?:app(\/.*)?\/(?:route|page)\.[jt]sx?|pages(\/api\/.*?)(?:\/index)?\.[jt]s|routes(\/.*)?\/\+(?:page|server)\.(?:svelte|[jt]s)(?<!page\.[jt]s))$/.exec(
      path,
    ) ?? [];
  return (inApp ?? inPages ?? inRoutes)?.replace(/\/\([^/]*\)/g, '');
}

export const KINDS: Kind[] = [
  {
    kind: 'route',
    sharesFiles: true,
    inText: [
      // A client's `api.get('/x')` has no handler after the path.
      [
        ANY,
        pattern(
          String.raw`\b(?:app|\w*router|\w*routes|server|fastify|mux|group|[reg])\.${VERB}\(${quoted(`/${URL_PATH}`)}\s*,`,
        ),
      ],
      [/\.py$/, pattern(String.raw`^[ \t]*@\w+\.(?:${VERB}|route)\(${quoted(`/${URL_PATH}`)}`)],
      [/urls\.py$/, pattern(String.raw`\bpath\(${quoted(URL_PATH)}(?!,\s*include)`)],
      [
        /\.(?:ts|java|kt|cs|rs|php)$/,
        pattern(
          String.raw`(?:@|\[Http|#\[|\.Map|Route::)${VERB}(?:Mapping)?\((?:\w+ ?=)?${quoted(URL_PATH)}`,
        ),
      ],
      [
        /\.(?:go|rs)$/,
        pattern(String.raw`\.(?:Handle(?:Func)?|route)\("(?:${VERB} )?(?<name>/${URL_PATH})"`),
      ],
      [/routes\.rb$/, pattern(String.raw`^[ \t]*(?:${VERB}|resources?) +[:'"](?<name>[\w/:-]+)`)],
      [/\.[jt]sx$/, pattern(String.raw`<Route\b[^<>]*?\bpath=${quoted(URL_PATH)}`)],
    ],
    inPath: routeOfFile,
  },
  {
    kind: 'table',
    isGlobal: true,
    sharesFiles: true,
    inText: [
      [
        ANY,
        pattern(
          String.raw`\bCREATE TABLE\s+(?:IF NOT EXISTS\s+)?(?:["\x60[]?\w+["\x60\]]?\.)?["\x60[]?(?<name>\w+)["\x60\]]?\s*\(`,
        ),
      ],
      [
        ANY,
        pattern(
          String.raw`(?:\b(?:create_?|pg|sqlite|mysql)Table\(|Schema::create\(|__tablename__ =|@(?:Table|Entity)\()(?:\s*name ?[=:])?${quoted(TABLE)}`,
        ),
      ],
      [/\.rb$/, /\bcreate_table[ (]+[:'"](?<name>\w+)/g],
      [/\.py$/, /^class (?<name>\w+)\((?:models\.Model|db\.Model|.*table=True)\)/gm],
      [/\.prisma$/, /^model (?<name>\w+)/gm],
    ],
  },
  {
    kind: 'component',
    sharesFiles: false,
    inText: [
      [
        /(?<!(?:^|\/)(?:page|layout|loading|error|main|App|[\w-]+\.stories))\.[jt]sx$/,
        /^export (?:default )?(?:async )?(?:function|class|const(?= \w+(?::[^=\n]+)? = (?:\(|async|(?:React\.)?(?:memo|forwardRef)))) (?<name>[A-Z][a-z]\w*)/gm,
      ],
      [/\.[jt]sx$/, /^export default (?!App\b)(?<name>[A-Z][a-z]\w*);?$/gm],
      [/\.component\.ts$/, /^export class (?<name>\w+)/gm],
    ],
    inPath: (path) => /^(?!App\.)(\w[\w-]*)\.(?:vue|svelte)$/.exec(nameOf(path))?.[1],
  },
  {
    kind: 'service',
    sharesFiles: false,
    inText: [[ANY, /\b(?:class|struct|type(?= \w+ struct)|export const) (?<name>\w+Service)\b/g]],
    inPath: (path) =>
      /(?:^|\/)services\/(?!(?:index|__init__|mod|types|I[A-Z]\w*)\.)([\w-]+)(?:\.service)?\.\w+$/.exec(
        path,
      )?.[1],
  },
];
