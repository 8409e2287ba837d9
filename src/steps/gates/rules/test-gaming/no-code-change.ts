import { isDocument, isFixture, isLockfile, isTestFile } from '../../../../base/paths.js';
import { languageOf, parseSource, type SyntaxNode } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { isAboutDocuments } from '../../../../domain/findings/proof.js';
import { filesOf } from '../../../../domain/tickets/ticket-text.js';
import { tasksOf, type Ticket } from '../../../../domain/tickets/ticket.js';
import type { ChangedFile } from '../../../../systems/git/diff.js';
import { bothSides } from '../../change.js';
import type { Change } from '../../rule.js';
import { testsIn } from '../test-integrity/index.js';

/** In a title, these also ask for words and not for code. */
const ABOUT_WORDING = /\b(?:document\w*|manual|typos?|comments?)\b/i;

const belongsToTests = (path: string) => isTestFile(path) || isFixture(path);

const isDocstring = ({ type, parts }: SyntaxNode) =>
  type === 'expression_statement' && parts.length === 1 && parts[0]?.type === 'string';

/** The code without its comments and its layout. */
async function meaningOf(path: string, text: string): Promise<string> {
  const file = await parseSource(path, text);
  if (!file.readable) return text;
  const isRemark = (node: SyntaxNode) => node.isComment || (file.language === 'python' && isDocstring(node));
  const remarks = new Set(file.root.findAll(isRemark).flatMap((remark) => remark.findAll(() => true)));
  const nodes = file.root.findAll((node) => node !== file.root && !remarks.has(node) && node.type !== ';');
  // In Python the depth of a statement is all that its indentation says.
  const depthOf = (node: SyntaxNode) => (node.type.endsWith('_statement') ? node.ancestors().length : '');
  const isText = (node: SyntaxNode) => node.children.length === 0 || node.type === 'string_content';
  return nodes.map((node) => (isText(node) ? node.text : depthOf(node))).join('\0');
}

async function changesCode(change: Change, file: ChangedFile): Promise<boolean> {
  if (!languageOf(file.path) || file.path !== file.oldPath || file.status === 'deleted') return true;
  const [sides] = await bothSides(change, (path) => path === file.path);
  return (
    (await meaningOf(file.path, sides?.before ?? '')) !== (await meaningOf(file.path, sides?.after ?? ''))
  );
}

function asksForDocuments(story: Ticket): boolean {
  if (isAboutDocuments(story.title) || ABOUT_WORDING.test(story.title)) return true;
  const planned = tasksOf(story).flatMap(filesOf);
  return planned.length > 0 && planned.every(isDocument);
}

/** Nothing if the change leaves the tests alone. */
async function countAddedTests(change: Change): Promise<number | undefined> {
  const sides = await bothSides(change, belongsToTests);
  let added = 0;
  for (const { file, before, after } of sides) {
    added += (await testsIn(file.path, after)).length - (await testsIn(file.oldPath, before)).length;
  }
  return sides.length > 0 ? added : undefined;
}

/** A feature that changes only comments, documents or tests has not been built, nor has a fix that adds tests. */
export async function noCodeChange(change: Change): Promise<Observation[]> {
  const { storyType, story, files } = change;
  const owesCode = storyType === 'feature' || storyType === 'bug';
  if (!owesCode || (story && asksForDocuments(story))) return [];
  // A Story with no change at all has quoted the code that already does its work. The review checks that claim.
  if (story && files.length === 0) return [];
  const others = files.filter(({ path }) => !belongsToTests(path) && !isDocument(path) && !isLockfile(path));
  for (const file of others) if (await changesCode(change, file)) return [];
  const addedTests = await countAddedTests(change);
  const onlyReworksTests = addedTests !== undefined && addedTests <= 0;
  // The bug may lie in a document or in a test.
  if (storyType === 'bug' && (addedTests === undefined || onlyReworksTests)) return [];
  // A single issue that no model has given a type may well ask for no code. The review judges that.
  const isUntyped = story?.single && story.marker?.type === undefined;
  return [
    {
      rule: 'no-code-change',
      // Tidying old tests pretends no feature. It is only filed under the wrong type.
      severity: isUntyped || onlyReworksTests ? 'LOW' : 'HIGH',
      path: (others[0] ?? files[0])?.path,
      context: files.map(({ id }) => id).join(),
      summary: `This is a ${storyType === 'bug' ? 'bug fix' : 'feature'}, and it changes no code: only comments, documents or tests.`,
      fix: 'Write the code. Work that needs no code has the type `task`.',
    },
  ];
}
