import { isSource, plainPath } from '../../base/paths.js';

/** A file or a name in the code that a task speaks of, and what the task does to it. */
export interface Mention {
  name: string;
  intent: 'make' | 'touch' | 'remove';
}

const DATA =
  /\.(?:jsonc?|ya?ml|toml|ini|cfg|xml|mdx?|txt|html?|s?css|less|sql|prisma|graphql|proto|tf|xaml|csproj|razor|cshtml|erb|gradle|svg|png|example)$|(?:^|\/)(?:Dockerfile|Makefile|\.\w+(?:ignore|rc))$/;
const PATH = /^(?:\.\/)?(?!\.\.|\/)[\p{L}\p{N}_.@+$()[\]/-]+$/u;
/** Frameworks, hosts, members and bare endings that are spelled like files. */
const LOOK_ALIKE =
  /^(?:(?:node|next|nuxt|vue|react|nest|express|three|d3|chart|alpine|pdf|video)\.js(?:\/|$)|[\w.-]+\.(?:com|org|io|dev|net)\/|(?:res|req|response|request|express|console|this|self)\.\w+$|\.\w+\.\w+sx?$|\.[a-z]{1,4}$)/i;
const TOKEN = /`([^`\n]+)`|[\w.@$/~{<*[-][\w.@+$/:{}<>*()[\]-]*/g;
const SYMBOL = /^([A-Za-z_$][\w$]{2,})(?:[(<].*)?$/;

/** A verb, and the few words that may stand between it and its object. */
const before = (verbs: string) =>
  new RegExp(
    String.raw`(?<![\p{L}-])(?:${verbs})(?:\s+(?:an?|the|new|old|unused|legacy|empty|file|folder|directory|module|class|function|method|component|hook|interface|type|struct|enum|tests?|at))*[\s:：]*$`,
    'iu',
  );
const MAKES = before(
  'create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|créer|erstellen?|создать|创建|新建|新增|实现',
);
const REMOVES = before('delete[ds]?|remove[ds]?|drop|eliminar|remover|supprimer|удалить|删除');
/** An example, an alternative or the old name of something is no promise that it exists. */
const ASIDE =
  /(?:\b(?:e\.g|i\.e|such as|like|see|similar to|instead of|if|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i;
/** People tick a task that they dropped, and say so beside it. */
const DROPPED = /[(—–]\s*(?:not needed|n\/a|skipped|deferred)\b|\binstead\)/i;
const JOINED = /^(?:,|,? and|\s*[+&、])\s*$/;

function pathIn(token: string, isQuoted: boolean): string | undefined {
  const path = (isQuoted ? token : token.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g, '')).replace(
    /:\d[\d,-]*$/,
    '',
  );
  if (!PATH.test(path) || LOOK_ALIKE.test(path) || path.includes('...')) return undefined;
  if (!isQuoted && /^[A-Z]\w*\.js$/.test(path)) return undefined;
  return isSource(path) || DATA.test(path) || (isQuoted && /\w\/$/.test(path)) ? plainPath(path) : undefined;
}

/** Without backticks, only a name such as `CartService` stands out from the words around it. */
function symbolIn(token: string, isQuoted: boolean, after: string): string | undefined {
  const isNamed = /^\w*[a-z][A-Z]/.test(token) && /^ (?:class|component|hook|function|method)\b/.test(after);
  // A plain word, such as `lint`, may as well be a script or a label.
  return (isQuoted && /[a-z][A-Z]|_|\(/.test(token)) || isNamed ? SYMBOL.exec(token)?.[1] : undefined;
}

export function isDropped(task: string): boolean {
  return DROPPED.test(task);
}

export function mentionsIn(text: string): { files: Mention[]; symbols: Mention[] } {
  const [files, symbols] = [new Map<string, Mention>(), new Map<string, Mention>()];
  let last: { end: number; intent: Mention['intent'] } | undefined;
  for (const { 0: whole, 1: quoted, index } of text.matchAll(TOKEN)) {
    const end = index + whole.length;
    const after = text.slice(end, end + 20);
    const path = pathIn(quoted ?? whole, quoted !== undefined);
    const name = path ?? symbolIn(quoted ?? whole, quoted !== undefined, after);
    const lead = text.slice(Math.max(0, index - 80), index);
    if (name === undefined || ASIDE.test(lead) || /^ \(?or\b/.test(after)) continue;
    // "Remove `a.ts` from the index" deletes no file.
    const removes = REMOVES.test(lead) && !/^ (?:from|imports?|references?)\b/.test(after);
    const stated =
      MAKES.test(lead) && !/^ to\b/.test(path ? after : '') ? 'make' : removes ? 'remove' : 'touch';
    const intent = last && JOINED.test(text.slice(last.end, index)) ? last.intent : stated;
    last = { end, intent };
    const known = path ? files : symbols;
    if (!known.has(name) && (path ?? intent === 'make')) known.set(name, { name, intent });
  }
  return { files: [...files.values()], symbols: [...symbols.values()] };
}
