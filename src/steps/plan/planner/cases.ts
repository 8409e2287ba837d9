import { blocks } from '../../../base/markdown/blocks.js';
import { caseText } from '../../../domain/tickets/case-file.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import { findTicket } from '../../../systems/github/snapshot/single-ticket.js';
import type { Context } from '../../runtime/context.js';

/** Limited, because each linked issue costs a query and each case file some pages of the prompt. */
const MAX_LINKS = 30;
const MAX_CASES = 5;

/** The issues of this repository that a text links to, in any of the ways that GitHub knows. */
function linkedIssues({ connection }: GitHub, text: string): number[] {
  const local = text
    .toLowerCase()
    .replaceAll(`${repositoryUrl(connection)}/issues/`.toLowerCase(), ' #')
    .replaceAll(`${connection.repository}#`.toLowerCase(), '#');
  return [...local.matchAll(/(?<![\w&/.-])(?:#|gh-)([1-9]\d{0,8})\b/g)].map(([, digits]) => Number(digits));
}

/** The case files on the Epic, and on the issues that `text` links to. */
export async function linkedCases({ github, log }: Context, epic: Ticket, text: string): Promise<string> {
  const numbers = [...new Set([epic.number, ...linkedIssues(github, text)])];
  const cases: string[] = [];
  for (const [index, number] of numbers.entries()) {
    if (index > MAX_LINKS || cases.length === MAX_CASES) {
      log(
        `No case file was looked for on ${numbers
          .slice(index)
          .map((each) => `#${each}`)
          .join(', ')}.`,
      );
      break;
    }
    const ticket = number === epic.number ? epic : await findTicket(github, number);
    const found = ticket && caseText(ticket);
    if (found) cases.push(`On #${number}:\n\n${found}`);
  }
  return blocks(...cases);
}
