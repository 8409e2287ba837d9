/** Text without its letter case and accents, and with plain forms for full-width signs. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('’', "'");
}

/** Ends a word in a script that has spaces. In the others, a word may be followed by anything. */
const WORD_END = String.raw`(?<![a-zа-я](?=[a-zа-я]))`;

/** Joins patterns that are written with commas between them into one for folded text. */
export function anyOf(words: string): string {
  return `(?:${fold(words).trim().split(/,\s+/).join('|')})`;
}

/** Finds one of the words at the start of folded text. */
export function startsWith(words: string): RegExp {
  return new RegExp(`^${anyOf(words)}${WORD_END}`, 'u');
}

// These two are matched against text as it is written, so that the rest of the line keeps its spelling.
export const STORY_WORD =
  '(?:(?:user[ -]?)?stor(?:y|ia)(?: utente)?|hist[oó]ri(?:a|yjka)(?: d[eo] usu[aá]rio| u[zż]ytkownika)?|est[oó]ria|histoire(?: utilisateur)?|r[eé]cit(?: utilisateur)?|geschichte|verhaal|berättelse|tarina|p[rř][ií]b[eě]h|történet|poveste|hik[aâ]ye|cerita|câu chuyện|(?:пользовательская )?[иі]стор[иі]я|стор[иі]|ιστορία|(?:用户|用戶|使用者)?故事|(?:ユーザー)?ストーリー?|(?:사용자 |유저 )?스토리|(?:ال)?قصة|סיפור|داستان|สตอรี่|कहानी)';
export const EPIC_WORD =
  '(?:[eé]pic[ao]?|[eé]pique|[eé]pop[eé]e|epos|epik[ae]?|eepos|[эе]п[иі][кч]|史[诗詩]|エピック|에픽|(?:ال)?ملحمة|אפיק|sử thi)';
