const padded = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(9, '0'));
const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** Orders names as people do: `2` before `10`. */
export function byNumber(a: string, b: string): number {
  return compare(padded(a), padded(b));
}

/** An id as it is shown: `7-1`, `07.01` and `E7-S1` are all `7.1`. One such as `4.5-1` or `UX-2` stays. */
export function shownId(written: string): string {
  const id = written
    .replace(/^EP?[-_]?(\d+[a-z]?)[-._]?(?:US|ST?)[-_]?(?=\d)/i, '$1.')
    .replace(/^(?:EP?|US|S)[-_]?(?=\d+[a-z]?[-._]\d)/i, '');
  if (!/^\d/.test(id)) return id;
  return (id.includes('.') ? id : id.replace(/[-_](?=\d)/g, '.')).replace(/(?<!\d)0+(?=\d)/g, '');
}

/** What all spellings of one id share. */
export function idKey(id: string): string {
  return shownId(id)
    .toLowerCase()
    .replace(/[-_]/g, '.')
    .replace(/(?<=\d)\.(?=[a-z]$)|(?<=[a-z])\.(?=\d)(?<!\d[a-z]\.)|(?<!\d)0+(?=\d)/g, '');
}

export function twoDigits(number: number | string): string {
  return String(Number(number)).padStart(2, '0');
}
