import { fold, startsWith } from '../domain/story-text/words.js';
import type { Status, StatusClaim, Story } from './model.js';

/** The first that fits wins, so `ready for review` stands before `ready`. */
const SPELLINGS: [Status, RegExp][] = [
  [
    'review',
    startsWith(
      `(?:ready (?:for|to) |in |under |needs |awaiting |pending )?(?:code |qa )?review(?:ing)?, (?:ready for|in) (?:qa|test(?:ing)?), ready for done, (?:dev|code|implementation) (?:complete|done), testing, qa, e[mn] revis(?:ão|ión), revis(?:ão|ión), en revue, на (?:ревью|проверке), 待?[审评][查审核]中?, レビュー, 리뷰, 검토`,
    ),
  ],
  [
    'done',
    startsWith(
      `done, complete?d?, finished, closed, merged, implemented, shipped, released, delivered, resolved, accepted, conclu[íi]d[oa], complet(?:ad)?[oa], terminad[oa], finalizad[oa], hech[oa], feit[oa], terminée?, fait, fertig, erledigt, abgeschlossen, completat[oa], voltooid, klaar, готово, выполнен[оа]?, завершен[оа]?, 已?完成, 完了, 완료, hoàn thành, selesai, tamamlandı`,
    ),
  ],
  [
    'in-progress',
    startsWith(
      `in ?progress, wip, doing, started, active, ongoing, in dev(?:elopment)?, implementing, partial(?:ly)?, changes requested, e[mn] (?:progres+o|andamento|curso|desarrollo), en cours, in (?:arbeit|bearbeitung|corso), в (?:работе|процессе), [进進]行中, 开发中, 진행, đang`,
    ),
  ],
  [
    'ready',
    startsWith(
      `ready, approved, contexted, list[oa], pront[oa], apro[bv]ad[oa], prête?, bereit, готова? к, 就绪, 待开发, 準備完了, 준비`,
    ),
  ],
  [
    'draft',
    startsWith(`draft(?:ed)?, borrador, rascunho, brouillon, entwurf, bozza, черновик, 草稿, 下書き, 초안`),
  ],
  [
    'blocked',
    startsWith(`blocked, on hold, paused, bloquead[oa], bloquée?, blockiert, заблокирован[оа]?, 阻塞, 차단`),
  ],
  [
    'cancelled',
    startsWith(
      `cancell?ed, removed, deleted, dropped, descoped, obsolete, superseded, deprecated, abandoned, archived, skipped, rejected, won'?t ?(?:do|fix), cancelad[oa], eliminad[oa], removid[oa], annulée?, отменен[оа]?, 已?(?:取消|废弃|删除), 中止, 취소`,
    ),
  ],
  [
    'backlog',
    startsWith(
      `backlog, to ?do, planned, pending, not started, open, deferred, postponed, optional, pend[i]?ente, à faire, offen, geplant, 待办, 未开始, 未着手, 대기`,
    ),
  ],
];

const SIGNS: [Status, RegExp][] = [
  ['done', /[✅✔✓☑]/u],
  ['in-progress', /[🚧🔄]/u],
  ['cancelled', /[❌🚫]/u],
];

function wordsOf(written: string): string {
  return fold(written.slice(0, 100))
    .replace(/[-_\s]+/g, ' ')
    .replace(/^[^\p{L}]+/u, '');
}

export function statusOfSign(text: string): Status | undefined {
  return SIGNS.find(([, sign]) => sign.test(text))?.[0];
}

/** The status that a text starts with, in any of its spellings. */
export function readStatus(written: string): Status | undefined {
  const words = wordsOf(written);
  return SPELLINGS.find(([, spelling]) => spelling.test(words))?.[0] ?? statusOfSign(written);
}

/** Whether a text holds a status and no other word. */
export function isOnlyStatus(written: string): boolean {
  const words = wordsOf(written).replace(/ for dev(?:elopment)?/, '');
  return SPELLINGS.some(
    ([, spelling]) => spelling.test(words) && !/\p{L}/u.test(words.replace(spelling, '')),
  );
}

export function statusFrom(claims: StatusClaim[]): Status {
  return claims.find(({ status }) => status)?.status ?? 'backlog';
}

/** The status of an epic that states none. */
export function statusOfAll(stories: Story[]): Status {
  const live = stories.map(({ status }) => status).filter((status) => status !== 'cancelled');
  if (live.length > 0 && live.every((status) => status === 'done')) return 'done';
  return live.some((status) => ['in-progress', 'review', 'done'].includes(status))
    ? 'in-progress'
    : 'backlog';
}

/** A status as `sprint-status.yaml` and story files spell it. */
export function sprintSpelling(status: Status): string {
  return status === 'ready' ? 'ready-for-dev' : status;
}
