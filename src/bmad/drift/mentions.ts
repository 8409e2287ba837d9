import { isSource, plainPath } from '../../base/paths.js';

/** A file or a name in the code that a task speaks of, and what the task does to it. */
export interface Mention {
  name: string;
  /** `touch` is for a verb that is not known. `mention` is for what the task only refers to. */
  intent: 'make' | 'change' | 'touch' | 'remove' | 'mention';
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
  'create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|implementar|créer|ajouter|erstellen?|creare|maak|utw[oó]rz(?:yć)?|buat|tạo|thêm|создать|добавить|створити|[创創]建|建立|新建|新增|添加|[实實][现現作]',
);
const REMOVES = before('delete[ds]?|remove[ds]?|drop|eliminar|remover|supprimer|удалить|删除');
/** An example, an alternative or the old name of something is no promise that it exists. */
const ASIDE =
  /(?:\b(?:e\.g|i\.e|such as|like|see|similar to|same as|instead of|rather than|in place of|without|avoid|skip|except|formerly|was|if|unless|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i;
/** People tick a task that they dropped, and say so beside it. */
const DROPPED =
  /(?:[(—–:]| -)\s*(?:not (?:needed|required|applicable)|skipped|deferred|descoped|moved to)\b|\bN\/A\b|\binstead\)/i;
/** The same, where a remark says that it was done another way, or need not be. */
const QUALIFIED =
  /^\W*[\d.]*\s*if |\b(?:already|instead|inline[d]?|as part of|if (?:not|needed|necessary|required|missing)|or (?:similar|equivalent)|optional(?:ly)?|not needed|renamed|merged|(?:implemented|done|handled|managed|covered|added|modified|integrated|kept|defined) (?:via|by|in|as|with|directly|\S+ directly))\b/i;
/** A task that starts with one of these verbs makes none of the files that it names. */
const ONLY_REFERS =
  /^[^\p{L}]*(?:\S*\d\S* |\[\w+\] |(?:sub)?task )*(?:verify|check|confirm|ensure|validate|review|read|inspect|run|test|document|remove|delete|drop|search|grep|compare|use|import|install|reference|follow|call|return|note)\b/iu;
const CHANGES_EXISTING =
  /^[^\p{L}]*(?:\S*\d\S* |\[\w+\] |(?:sub)?task )*(?:modif|updat|edit|extend|refactor|chang|fix)/iu;
/** Such as `cartTotal`, `CartService` or `cart_total`, which no sentence has as a word. */
const CODE_NAME = /^_?(?:[A-Za-z][a-z\d]+(?:[A-Z][a-z\d]+)+|[A-Za-z\d]+(?:_[A-Za-z\d]+)+)$/;
const JOINED = /^(?:,|,? and|\s*[+&、])\s*$/;

/** Whether a name ends as a file's does. A package's or a route's does not. */
export function isFileName(name: string): boolean {
  return (isSource(name) || DATA.test(name)) && !/^\S+ [^/]*$|^[A-Z]+ \//.test(name);
}

function pathIn(token: string, isQuoted: boolean): string | undefined {
  const path = (isQuoted ? token : token.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g, '')).replace(
    /:\d[\d,-]*$/,
    '',
  );
  if (!PATH.test(path) || LOOK_ALIKE.test(path) || path.includes('...')) return undefined;
  if (!isQuoted && /^[A-Z]\w*\.js$/.test(path)) return undefined;
  return isFileName(path) || (isQuoted && /\w\/$/.test(path)) ? plainPath(path) : undefined;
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

export function isQualified(task: string): boolean {
  return QUALIFIED.test(task);
}

/** A name that a task uses without making it: the last part of `cart.total()`, or a word in a code's case style. */
function usedNameIn(token: string, isQuoted: boolean): string | undefined {
  const [, name] =
    /^[@<#]?(?:[\w$]+(?:\.|::|->))*([A-Za-z_$][\w$-]{2,})(?:[(<:= ].*|>)?[.,:)]*$/.exec(token) ?? [];
  return name && (isQuoted || CODE_NAME.test(name)) ? name : undefined;
}

/** `lead` is the text before the name, on its line. */
function intentOf(lead: string, after: string, isPath: boolean, isNote: boolean): Mention['intent'] {
  // In a note below a task, only a line that starts with the verb asks for something.
  const asks = !isNote || lead.split(' ').length <= 6;
  if (
    asks &&
    MAKES.test(lead) &&
    !(isPath && /^ (?:to|snippet|example|section|entry|parser|checker|support|loader|handling)\b/.test(after))
  )
    return 'make';
  // "Remove `a.ts` from the index" deletes no file.
  if (REMOVES.test(lead) && !/^ (?:from|imports?|references?)\b/.test(after)) return 'remove';
  const isInBrackets = /\([^)]*\w\W*$|\($/.test(lead);
  if (isNote || isInBrackets || ONLY_REFERS.test(lead)) return 'mention';
  return CHANGES_EXISTING.test(lead) ? 'change' : 'touch';
}

export interface Mentions {
  files: Mention[];
  /** The names that the task is to make. */
  symbols: Mention[];
  /** The names that it only uses. */
  others: string[];
}

export function mentionsIn(text: string): Mentions {
  const [files, symbols] = [new Map<string, Mention>(), new Map<string, Mention>()];
  const others = new Set<string>();
  let last: { end: number; intent: Mention['intent'] } | undefined;
  for (const { 0: whole, 1: quoted, index } of text.matchAll(TOKEN)) {
    const end = index + whole.length;
    const after = text.slice(end, end + 20);
    const path = pathIn(quoted ?? whole, quoted !== undefined);
    const name = path ?? symbolIn(quoted ?? whole, quoted !== undefined, after);
    const used = path ? undefined : usedNameIn(quoted ?? whole, quoted !== undefined);
    if (name === undefined && used === undefined) continue;
    const lineStart = text.lastIndexOf('\n', index) + 1;
    const lead = text.slice(Math.max(lineStart, index - 200), index);
    if (ASIDE.test(lead.slice(-80)) || /^ \(?or\b/.test(after)) continue;

    const isJoined = last !== undefined && JOINED.test(text.slice(last.end, index));
    const intent = last && isJoined ? last.intent : intentOf(lead, after, path !== undefined, lineStart > 0);
    last = { end, intent };
    const known = path ? files : symbols;
    if (name === undefined || !(path ?? intent === 'make')) {
      if (used && intent !== 'remove') others.add(used);
    } else if (!known.has(name)) known.set(name, { name, intent });
  }
  return { files: [...files.values()], symbols: [...symbols.values()], others: [...others] };
}
