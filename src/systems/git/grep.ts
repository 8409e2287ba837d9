import type { Git } from './git.js';

/** git tries the words one by one on every line, so a long list would make a search quadratic. */
const MAX_WORDS = 100;

/** For each word that occurs in a commit or tree, the files that hold it. Words beyond the limit are absent. */
export async function filesHolding(
  git: Git,
  commit: string,
  words: string[],
): Promise<Map<string, string[]>> {
  const found = new Map<string, string[]>();
  if (words.length === 0) return found;
  const plain = ['--text', '--no-color', '--no-line-number', '--no-column', '--full-name', '-z'];
  const { code, stdout, stderr } = await git.attempt(
    ['grep', ...plain, '-o', '-w', '-F', '-f', '-', commit, '--'],
    {
      input: words.slice(0, MAX_WORDS).join('\n'),
    },
  );
  // 1 only says that nothing was found.
  if (code > 1) throw new Error(`git grep failed: ${stderr}`);
  for (const [, place = '', word = ''] of stdout.toString().matchAll(/([^\0]*)\0(\w+)\n/g)) {
    if (!found.has(word)) found.set(word, []);
    found.get(word)?.push(place.slice(commit.length + 1));
  }
  return found;
}
