import type { Heading, ListItem, Paragraph, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { oneLine, restore } from '../../base/markdown/escape.js';
import { plainPath } from '../../base/paths.js';

/** Anything with a Markdown body. People edit these on GitHub, so every reader here forgives. */
interface Text {
  body: string;
}

/** An item of a list. `start` and `end` are its place in the text that it was read from. */
export interface Item {
  /** Without the bullet, the box and the indentation. */
  text: string;
  done: boolean;
  start: number;
  end: number;
}

const BULLET = /^(?:[-*+]|\d+[.)])[ \t]*/;
const BOX = /^\[([ xX])\][ \t]*/;
const ANY_BOX = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX](?=\])/gm;

/** A line in bold ranks below every real heading. */
const BOLD_DEPTH = 7;

function spanOf({ position }: RootContent): [number, number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0];
}

function isBoldLine({ children }: Paragraph): boolean {
  const [first, second] = children;
  return (
    first?.type === 'strong' &&
    (!second || (children.length === 2 && second.type === 'text' && second.value === ':'))
  );
}

function depthOf(node: RootContent): Heading['depth'] | typeof BOLD_DEPTH | undefined {
  if (node.type === 'heading') return node.depth;
  return node.type === 'paragraph' && isBoldLine(node) ? BOLD_DEPTH : undefined;
}

/** The headings that Epicline writes. Each ends the section before it, whatever level people gave it. */
const OWN_HEADING = /^(acceptance criteria|covers|subtasks|tasks|files|requirements|risk|already built)$/i;

/** The last heading of that name, and the blocks under it. Epicline writes its sections after the author's text. */
function findSection(markdown: string, name: RegExp): RootContent[] {
  const nodes = fromMarkdown(markdown).children;
  const titleOf = (node: RootContent) =>
    markdown.slice(...spanOf(node)).replace(/^[^\p{L}]+|[^\p{L}]+$/gu, '');
  const start = nodes.findLastIndex((node) => depthOf(node) && name.test(titleOf(node)));
  const heading = nodes[start];
  if (!heading) return [];
  const end = nodes.findIndex((node, index) => {
    const depth = index > start && depthOf(node);
    return depth && (depth <= (depthOf(heading) ?? 0) || OWN_HEADING.test(titleOf(node)));
  });
  return nodes.slice(start, end < 0 ? undefined : end);
}

function sectionOf(markdown: string, name: RegExp): RootContent[] {
  return findSection(markdown, name).slice(1);
}

export function withoutSections(markdown: string, ...names: RegExp[]): string {
  return names.reduce((text, name) => {
    const spans = findSection(text, name).flatMap(spanOf);
    return spans.length > 0
      ? `${text.slice(0, spans[0])}${text.slice(spans.at(-1)).trimStart()}`.trim()
      : text;
  }, markdown);
}

/** The headings of the sections, as people may have reworded them. */
export const HEADINGS = {
  criteria: /^(acceptance( criteria| tests)?|done when|definition of done)$/i,
  covers: /^covers$/i,
  tasks: /^tasks$/i,
  subtasks: /^sub-?tasks$/i,
  files: /^files( to (touch|change))?$/i,
  risk: /^risk$/i,
  requirements: /^requirements$/i,
  built: /^already built$/i,
  decisions: /^decision(s| log)$/i,
};

function toItem(markdown: string, node: ListItem): Item {
  const [start, end] = spanOf(node);
  const source = markdown.slice(start, end).replace(/\r\n?/g, '\n');
  const indent = (node.position?.start.column ?? 1) - 1 + (BULLET.exec(source)?.[0].length ?? 0);
  const content = source.replace(BULLET, '').replace(new RegExp(`\\n(?: {1,${indent}}|\\t)`, 'g'), '\n');
  return { text: content.replace(BOX, '').trim(), done: /^\[x\]/i.test(content), start, end };
}

/** The items of the lists under a heading. */
export function itemsUnder(markdown: string, name: RegExp): Item[] {
  return sectionOf(markdown, name)
    .flatMap((node) => (node.type === 'list' ? node.children : []))
    .map((item) => toItem(markdown, item));
}

export function textUnder(markdown: string, name: RegExp): string {
  return sectionOf(markdown, name)
    .map((node) => markdown.slice(...spanOf(node)))
    .join('\n');
}

/** Each list item and each fenced block is a criterion. In a section without a list, each paragraph is too. */
export function criteriaOf({ body }: Text): string[] {
  const nodes = sectionOf(body, HEADINGS.criteria);
  const hasList = nodes.some(({ type }) => type === 'list');
  return nodes
    .flatMap((node) => {
      if (node.type === 'list') return node.children.map((item) => toItem(body, item).text);
      const counts = node.type === 'code' || (node.type === 'paragraph' && !hasList && !depthOf(node));
      return counts ? body.slice(...spanOf(node)).replace(/\r\n?/g, '\n') : [];
    })
    .filter(Boolean);
}

/** The files that a Task is to touch. They need not exist. For a Story, ask this of each of `tasksOf(story)`. */
export function filesOf({ body }: Text): string[] {
  const paths = textUnder(body, HEADINGS.files)
    .split(/\r?\n/)
    .flatMap((line) => {
      const quoted = [...line.matchAll(/(`+)(.+?)\1(?!`)/g)].map(([, , path = '']) => path);
      if (quoted.length > 0 || line.trim().startsWith('```')) return quoted;
      return line
        .trim()
        .replace(BULLET, '')
        .split(/,\s*/)
        .filter((part) => /^\S+$/.test(part));
    });
  return [...new Set(paths.map((path) => plainPath(path.trim())))];
}

export function subtasksOf({ body }: Text): { text: string; done: boolean }[] {
  return itemsUnder(body, HEADINGS.subtasks).map(({ text, done }) => ({ text, done }));
}

/** The codes of the requirements that a Story meets. */
export function coversOf({ body }: Text): string[] {
  const codes = textUnder(body, HEADINGS.covers)
    .split(/[,;\r\n]/)
    .map((part) =>
      part
        .trim()
        .replace(BULLET, '')
        .replace(/[`*]|\.$/g, '')
        .trim(),
    )
    .flatMap((part) => (/^(\S*\d\S*\s*)+$/.test(part) ? part.split(/\s+/) : part));
  return [...new Set(codes.filter(Boolean))];
}

/** The list under the PRD's heading "Requirements". An item starts with its code, in bold or not. */
export function requirementsOf({ body }: Text): { code: string; text: string }[] {
  return itemsUnder(body, HEADINGS.requirements).flatMap(({ text: item }) => {
    const [, bold, bare, text = ''] =
      /^(?:\*\*(.+?):?\*\*|([A-Z]+-?\d[\w.-]*\b))[\s:.–—-]*([^]*)$/.exec(item) ?? [];
    const code = bold ?? bare;
    return code ? [{ code, text }] : [];
  });
}

/** For comparing texts that people may have reflowed or ticked. */
export function wording(markdown: string): string {
  return oneLine(withoutTicks(restore(markdown)));
}

export function withoutTicks(markdown: string): string {
  return markdown.replace(ANY_BOX, '$1 ');
}

/** Ticks these items and the boxes inside them, and leaves every other character as it is. */
export function withTicks(markdown: string, items: Item[]): string {
  const tick = (source: string) =>
    source.replace(
      /(```|~~~)[^]*?\1|^([ \t]*(?:[-*+]|\d+[.)])[ \t]+\[) (?=\])/gm,
      (found, _, box?: string) => (box ? `${box}x` : found),
    );
  return items.reduce(
    (text, { start, end }) => text.slice(0, start) + tick(text.slice(start, end)) + text.slice(end),
    markdown,
  );
}
