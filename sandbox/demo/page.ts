import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { User } from '../github/accounts.js';
import type { Hub } from '../github/hub.js';
import { pullsOf } from '../github/pulls.js';
import type { Issue, PullIssue, Run } from '../github/records.js';
import type { Sandbox } from '../index.js';
import { PROJECT } from '../project.js';
import type { EpicStatus } from './maintainer.js';
import { escapeHtml, renderMarkdown } from './markdown.js';

export const GENERATOR = '<meta name="generator" content="Epicline demo">';

const each = <Item>(items: Item[], render: (item: Item) => string) => items.map(render).join('\n');
const badge = (text = '', kind = '') => `<span class="badge ${kind}">${escapeHtml(text)}</span>`;
const card = (heading: string, markdown: string | null | undefined) =>
  `<article><header>${heading}</header>${renderMarkdown(markdown)}</article>`;
const post = ({ user, body }: { user: User; body: string | null }) => card(escapeHtml(user.login), body);

function labels(issue: Issue) {
  return each(
    issue.labels,
    ({ name, color }) =>
      `<span class="badge" style="border-color:#${escapeHtml(color)}">${escapeHtml(name)}</span>`,
  );
}

function thread(hub: Hub, issue: Issue, extra = '') {
  const state = issue.pull?.mergeCommit ? 'merged' : issue.state;
  const blockers = issue.blockers.map(({ number }) => `#${number}`).join(', ');
  const comments = [...hub.commentsOn(issue), ...(issue.pull?.reviews ?? [])].sort((a, b) => a.id - b.id);
  const notes = [
    blockers && `blocked by ${blockers}`,
    comments.length > 0 && `${comments.length} comment${comments.length > 1 ? 's' : ''}`,
  ];
  return `<details id="n${issue.number}">
    <summary>${badge(state, state)} <b>#${issue.number}</b> ${escapeHtml(issue.title)} ${labels(issue)} <small>${notes.filter(Boolean).join(' · ')}</small></summary>
    ${extra}${each([issue, ...comments], post)}
  </details>`;
}

function tree(hub: Hub, issue: Issue): string {
  const children = hub.childrenOf(issue);
  return `<li>${thread(hub, issue)}${children.length > 0 ? `<ul class="tree">${each(children, (child) => tree(hub, child))}</ul>` : ''}</li>`;
}

function pullRequest(hub: Hub, issue: PullIssue) {
  const { base, head, headRef, baseRef } = issue.pull;
  const log = hub.repository
    .git(['log', '--reverse', '--first-parent', '--format=%H %s', `${base}..${head}`])
    .split('\n');
  const commits = each(log, (line) => {
    const statuses = each(hub.statusesOf(line.slice(0, 40)), ({ context, state }) => badge(context, state));
    return `<li><code>${line.slice(0, 7)}</code> ${escapeHtml(line.slice(41))} ${statuses}</li>`;
  });
  return thread(
    hub,
    issue,
    `<p><code>${escapeHtml(headRef)}</code> into <code>${escapeHtml(baseRef)}</code></p><ul>${commits}</ul>`,
  );
}

function workflowRun({ title, event, conclusion, jobs }: Run) {
  const ran = jobs.filter(({ result }) => result !== 'skipped');
  if (ran.length === 0) return '';
  const cause = event.payload.comment?.body ?? event.name;
  const summaries = each(ran, (job) => {
    const { permissions = {} } = job;
    const writes = Object.keys(permissions).filter((scope) => permissions[scope] === 'write');
    const token = writes.length > 0 ? `may write ${writes.join(', ')}` : 'read-only token';
    return card(
      `${badge(job.result, job.result)} ${escapeHtml(job.name)} <small>${token}</small>`,
      job.summaries?.join('\n\n'),
    );
  });
  return `<details><summary>${badge(conclusion ?? '', conclusion ?? '')} <b>${escapeHtml(title)}</b> <small>${escapeHtml(cause)} · ${ran.length} jobs</small></summary>${summaries}</details>`;
}

/** Writes index.html, and beside it the script that draws its graphs. */
export function writePage(folder: string, { hub, jobs }: Sandbox, status: EpicStatus, notice: string) {
  const epic = hub.issue(status.epic);
  const statusComment = hub.commentsOn(epic).find(({ body }) => /^<!-- epicline:v\d+ status /.test(body));
  const pulls = pullsOf(hub);
  const asset = (name: string) => readFileSync(join(PROJECT, 'sandbox/demo', name), 'utf8');
  const sections = {
    Status:
      (statusComment ? post(statusComment) : '') +
      each(hub.releases, ({ tag, body }) => card(`Release <b>${escapeHtml(tag)}</b>`, body)),
    Issues: `<ul class="tree root">${tree(hub, epic)}</ul>`,
    'Pull requests': each(pulls, (issue) => pullRequest(hub, issue)),
    'Job summaries': each(hub.runs, workflowRun),
  };
  const anchor = (name: string) => name.toLowerCase().replace(' ', '-');
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR}
<title>Epicline demo: ${escapeHtml(epic.title)}</title>
<link rel="icon" href="data:,">
<style>${asset('page.css')}</style>
<h1>${escapeHtml(epic.title)}</h1>
<p class="notice">${escapeHtml(notice)}</p>
<p>${hub.issues.length - pulls.length} issues, ${pulls.length} pull requests and ${jobs.length} jobs. Open a row to read it.</p>
<nav>${each(Object.keys(sections), (name) => `<a href="#${anchor(name)}">${name}</a>`)} <button id="open-all">Open all</button></nav>
${each(Object.entries(sections), ([name, html]) => `<section id="${anchor(name)}"><h2>${name}</h2>${html}</section>`)}
<script src="mermaid.js"></script>
<script type="module">${asset('page-script.js')}</script>
</html>
`;
  writeFileSync(join(folder, 'index.html'), page);
  copyFileSync(
    join(PROJECT, 'node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js'),
    join(folder, 'mermaid.js'),
  );
}
