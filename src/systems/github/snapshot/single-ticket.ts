import { z } from 'zod';
import type { Ticket } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../client/client.js';
import { absentIfNotFound } from '../client/failure.js';
import { missingTicket } from './tickets.js';
import { TICKET_FRAGMENT, ticketNode, toTicket } from './tree.js';

async function queryTicket(github: GitHub, number: number): Promise<Ticket> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${TICKET_FRAGMENT}`;
  const { issue } = await github.queryRepository(query, { number }, z.object({ issue: ticketNode }));
  return toTicket(github, issue, number);
}

/** Any one issue with its marked comments, apart from the Epic that it may belong to. */
export function loadTicket(github: GitHub, number: number): Promise<Ticket> {
  return queryTicket(github, number).catch(missingTicket(github, number));
}

/** For a number found in a text, which may be a pull request's or nothing's. */
export function findTicket(github: GitHub, number: number): Promise<Ticket | undefined> {
  return queryTicket(github, number).catch(absentIfNotFound);
}
