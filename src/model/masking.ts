import { maskSecrets } from './secrets.js';

/** A copy of plain data in which no text shows a secret. Models like to quote the ones that they find. */
export async function masked<T extends object>(data: T): Promise<T> {
  const texts: string[] = [];
  const withTexts = (each: (text: string) => unknown) =>
    JSON.stringify(data, (_name, value: unknown) => (typeof value === 'string' ? each(value) : value));
  withTexts((text) => texts.push(text));
  const shown = (await maskSecrets(texts)).values();
  return JSON.parse(withTexts(() => shown.next().value)) as T;
}
