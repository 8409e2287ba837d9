import { unformatted, type Line } from '../../base/markdown/parse.js';
import { anyOf, fold, startsWith, STORY_WORD } from './words.js';

const contains = (words: string) => new RegExp(anyOf(words), 'u');
const is = (words: string) => new RegExp(`^${anyOf(words)}(?: ?[(/].*)?$`, 'u');

/** What a label introduces, in the languages that people plan in. The first that fits wins. */
const KINDS = [
  [
    'notes',
    contains(
      `(?:criteria|^acs?) (?:coverage|validation|verification|mapping|review|status|trace|met|check), ^ac.to.test, task completion`,
    ),
  ],
  [
    'criteria',
    contains(
      `acceptance (?:criteri|(?:test|check)s?$|scenarios|conditions|[/&] ), ^(?:acceptance|aceite|aceitação|aceptación|acceptation|accettazione|akzeptanz|abnahme|при[её]мка|nghiệm thu)(?: ?[(].*)?$, ^acs?(?: ?[(].*)?$, ^cas?$, ^(?:criteri(?:a|os)?|critères|kriterien|критерии)$, ^scenarios$, ^(?:bdd|gherkin)(?:[ /-]+(?:bdd|gherkin|scenarios?|criteria|acs?|spec(?:ification)?s?|format))*(?: ?[(].*)?$, (?:criter|conditi|condic|e?scenari|cenari)[a-z]* (?:d[eia] ?|d'|)a[c]+e[pit], a[kcz]+eptanz-?kriteri, abnahmekriteri, acceptatie ?criteri, acceptanskriteri, akseptansekriteri, acceptkriteri, hyväksy[a-z]*kriteer, kryteri[a-z]* akceptac, akceptačn[íé] kritéri, kritéri[a-z]* (?:přij|prihva), elfogadási, kabul (?:kriter|ölçüt), kriteria penerimaan, (?:tiêu chí|điều kiện) (?:chấp nhận|nghiệm thu), критери[а-я]* (?:(?:за )?при[её]м|принят|готовн), критерії (?:прийн|прийм), κριτήρια αποδοχής, [验驗]收(?:标准|標準|条件|條件|准则|準則|场景|場景), ^[验驗]收$, 接受(?:标准|標準|条件|條件|准则), 受け?入れ?(?:基準|条件), (?:인수|수용|수락|승인|허용|완료|검수) ?(?:기준|조건), معايير القبول, קריטריוני, معیارهای پذیرش, เกณฑ์การยอมรับ, स्वीकृति मानदंड`,
    ),
  ],
  [
    'done',
    contains(
      `success criteria, definition of done, ^dod$, ^done (?:when|criteria), completion criteria, exit criteria, criter[a-z]* (?:d[eia] |d')(?:valida|éxito|suc+es|réussite|conclus|pronto), defini[a-z]* de (?:hecho|terminado|pronto), erfolgskriteri, 完了条件, 完成(?:标准|標準|条件), 成功(?:标准|標準)`,
    ),
  ],
  [
    'status',
    is(
      `(?:story |epic |current )?status, state, estado, estatus, statut, état, stato, durum, статус, 状态, 狀態, ステータス, 状態, 상태, trạng thái, الحالة`,
    ),
  ],
  ['type', is(`(?:story )?type, tipo, typ, тип, 类型`)],
  ['userStory', is(`${STORY_WORD}(?: statement)?, narrativ[ea]`)],
  [
    'dependencies',
    is(
      `(?:story |epic )?dependenc(?:y|ies), depends(?: on)?, deps, pre-?requisites?, prereqs?, blocked by, requires, depend[eê]ncias?, depende de, pr[eé]-?r?requisitos?, dépendances?, dépend de, prérequis, abhängigkeiten, voraussetzungen, dipendenze, prerequisiti, afhankelijkheden, zależności, bağımlılıklar, зависимости, зависит от, залежності, (?:前置)?依[赖賴](?:关系)?, 前置(?:条件|故事)?, 依存(?:関係)?, 의존성, 선행 ?(?:조건|스토리), phụ thuộc`,
    ),
  ],
  [
    'tasks',
    startsWith(
      `(?:implementation |technical |dev |sub-?)?tasks, task (?:plan|list|breakdown), review (?:follow-?ups?|findings), tareas, tarefas, tâches, aufgaben, attività, taken, zadania, görevler, задачи, завдання, 任[务務], タスク, 작업, 태스크, nhiệm vụ`,
    ),
  ],
  [
    'files',
    is(
      `files? list, files(?: (?:changed|modified|created|touched))?, (?:changed|modified) files, lista de (?:archivos|arquivos|ficheiros), liste des fichiers, dateiliste, список файлов, 文件(?:列表|清单), ファイル(?:一覧|リスト), 파일 ?(?:목록|리스트)`,
    ),
  ],
  [
    'coverage',
    contains(
      `coverage, cover(?:s|ed), traceab, ^(?:key |related )?n?frs?(?![a-z0-9-]), ^requirements?(?: addressed)?$, cobert, cubiert, couvert, abdeckung, abgedeckt, copertura, покрыт, 覆[盖蓋], 需求编号, カバ, 커버`,
    ),
  ],
  [
    'notes',
    contains(
      `notes?(?![a-z]), ^technical, ^implementation, ^dev agent, ^change ?log, ^qa results, ^references, ^priorit, ^prioridad, ^estimat, ^effort, ^(?:story )?points, ^size$, ^out of scope, ^risks?$, ^test(?:ing|s| plan| strategy)$, ^integration verification, ^blocks$, ^enables$, ^source$, ^description$, ^context$, ^goal$, ^notas?(?![a-z]), ^observa, hinweis, notizen, примечан, заметки, ^техническ, ^技[术術], 备注, 说明$, 備考, ^기술, 참고, ghi chú`,
    ),
  ],
] as const;

export type LabelKind = (typeof KINDS)[number][0];

export interface Label {
  /** Absent for a label that is not known. */
  kind: LabelKind | undefined;
  name: string;
  /** What follows it on its line. */
  rest: string;
}

const EMPHASISED =
  /^[^\p{L}\p{N}*_`]{0,6}(\*\*|__|\*|_)(?=\S)([^*]{1,80}?)\1\s*(?:[(（][^()（）]{0,60}[)）]\s*(?=[:：]|$))?([:：]?)\s*/u;
const BEFORE_COLON = /^([^:：`]{1,60})[:：]\s*/;
/** Such as `**Out of scope.** The rest`. */
const RUN_IN = /^\p{L}[^\s\d]*(?: [^\s\d]+){0,2}\.$/u;
const MAX_WORDS = 7;

function named(written: string, rest: string): Label {
  const name = unformatted(written).replace(/^[^\p{L}]+|[\s:：.]+$/gu, '');
  const folded = fold(name);
  const isShort = folded.replace(/\(.*/, '').split(' ').length <= MAX_WORDS;
  return { kind: isShort ? KINDS.find(([, words]) => words.test(folded))?.[0] : undefined, name, rest };
}

function findLabel({ kind, text, item }: Line): Label | undefined {
  if (kind !== 'heading' && kind !== 'text') return undefined;
  const [lead = '', , emphasised, colon] = (kind === 'text' && EMPHASISED.exec(text)) || [];
  if (emphasised) {
    const rest = text.slice(lead.length);
    if (colon || rest === '' || /[:：]\s*$/.test(emphasised) || (!item && RUN_IN.test(emphasised))) {
      const [inner = '', name = emphasised] = BEFORE_COLON.exec(emphasised) ?? [];
      return named(name, `${inner && emphasised.slice(inner.length)} ${rest}`.trim());
    }
    return undefined;
  }
  const [start = text, name] = BEFORE_COLON.exec(text) ?? [];
  const label = named(name ?? text.slice(0, 100), text.slice(start.length));
  if (kind === 'heading') return label;
  // Without emphasis or a colon, a line is a label only if it can be nothing else.
  if (name === undefined) return !item && label.kind === 'criteria' && text.length < 26 ? label : undefined;
  return label.kind || label.rest === '' ? label : undefined;
}

/** Only labels are kept here, since a large file has a million lines that are none. */
const labels = new WeakMap<Line, Label>();

function mayBeLabel({ kind, text, item }: Line): boolean {
  if (kind !== 'text') return kind === 'heading';
  return /[:：]|^.{0,12}[*_]/.test(text) || (!item && text.length < 26 && !/[.,;!?。]$/.test(text));
}

/** A heading, `**Bold:** …` or `Plain: …`. */
export function labelOf(line: Line): Label | undefined {
  if (!mayBeLabel(line)) return undefined;
  const label = labels.get(line) ?? findLabel(line);
  if (label) labels.set(line, label);
  return label;
}
