import { code } from './escape.js';

/** A line of a file, as a link if `files` gives the address under which the repository's files are shown. */
export function placeLink(path: string, line: number, files: string | undefined): string {
  const name = code(`${path}:${line}`);
  if (!files) return name;
  const address = path
    .split('/')
    .map(encodeURIComponent)
    .join('/')
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  // A Markdown file is shown rendered, with no lines to jump to, unless it is asked for plain.
  const plain = /\.(md|markdown)$/i.test(path) ? '?plain=1' : '';
  return `[${name}](${files}/${address}${plain}#L${line})`;
}
