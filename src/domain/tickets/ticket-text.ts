import type { ListItem, RootContent } from 'mdast';
import { blocks, list } from '../../base/markdown/blocks.js';
import { oneLine, restore, unescaped } from '../../base/markdown/escape.js';
import { parseLines } from '../../base/markdown/parse.js';
import { blocksOf, sectionAt, type Block } from '../../base/markdown/sections.js';
import { plainPath } from '../../base/paths.js';
import { readCriteria } from '../story-text/criteria.js';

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
const BOLD_LEVEL = 7;

function isBoldLine(node: RootContent): boolean {
  const [first, second, third] = node.type === 'paragraph' ? node.children : [];
  return first?.type === 'strong' && (!second || (!third && second.type === 'text' && second.value === ':'));
}

/** The headings that Epicline writes. Each ends the section before it, whatever level people gave it. */
const OWN_HEADING = /^(acceptance criteria|covers|subtasks|tasks|files|requirements|risk|already built)$/i;

/** The last heading of that name, and the blocks under it. Epicline writes its sections after the author's text. */
function lastSection(markdown: string, name: RegExp): Block[] {
  const all = blocksOf(markdown).map((block) =>
    isBoldLine(block.node) ? { ...block, level: BOLD_LEVEL } : block,
  );
  const isNamed = ({ level, source }: Block, title: RegExp) =>
    level > 0 && title.test(source.replace(/^[^\p{L}]+|[^\p{L}]+$/gu, ''));
  const start = all.findLastIndex((block) => isNamed(block, name));
  const heading = all[start];
  if (!heading) return [];
  const ends = (block: Block) =>
    (block.level > 0 && block.level <= heading.level) || isNamed(block, OWN_HEADING);
  return [heading, ...sectionAt(all, start, ends)];
}

function blocksUnder(markdown: string, name: RegExp): Block[] {
  return lastSection(markdown, name).slice(1);
}

export function withoutSections(markdown: string, ...names: RegExp[]): string {
  return names.reduce((text, name) => {
    const section = lastSection(text, name);
    if (section.length === 0) return text;
    return `${text.slice(0, section[0]?.start)}${text.slice(section.at(-1)?.end).trimStart()}`.trim();
  }, markdown);
}

/** Adds a list to the end of a section, which is made with `heading` if the text has none. All else stays. */
export function withAddedItems(markdown: string, name: RegExp, heading: string, items: string[]): string {
  if (items.length === 0) return markdown;
  const last = lastSection(markdown, name).at(-1);
  if (!last) return `${blocks(markdown.trimEnd(), heading, list(items))}\n`;
  const gap = last.source.startsWith('- ') ? '\n' : '\n\n';
  return markdown.slice(0, last.end) + gap + list(items) + markdown.slice(last.end);
}

/** The headings of the sections, as people may have reworded them. */
export const HEADINGS = {
  criteria: /^(acceptance( criteria| tests)?|done when|definition of done)$/i,
  covers: /^covers$/i,
  priority: /^priority$/i,
  tasks: /^tasks$/i,
  subtasks: /^sub-?tasks$/i,
  files: /^files( to (touch|change))?$/i,
  risk: /^risk$/i,
  requirements: /^requirements$/i,
  built: /^already built$/i,
  decisions: /^decision(s| log)$/i,
};

function toItem(markdown: string, node: ListItem): Item {
  const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
  const source = markdown.slice(start, end).replace(/\r\n?/g, '\n');
  const indent = (node.position?.start.column ?? 1) - 1 + (BULLET.exec(source)?.[0].length ?? 0);
  const content = source.replace(BULLET, '').replace(new RegExp(`\\n(?: {1,${indent}}|\\t)`, 'g'), '\n');
  return { text: content.replace(BOX, '').trim(), done: /^\[x\]/i.test(content), start, end };
}

/** The items of the lists under a heading. */
export function itemsUnder(markdown: string, name: RegExp): Item[] {
  return blocksUnder(markdown, name)
    .flatMap(({ node }) => (node.type === 'list' ? node.children : []))
    .map((item) => toItem(markdown, item));
}

export function textUnder(markdown: string, name: RegExp): string {
  return blocksUnder(markdown, name)
    .map(({ source }) => source)
    .join('\n');
}

/**
 * The criteria that a ticket stores under Epicline's heading come back exactly as they were written, one for each
 * list item, fenced block or lone paragraph. Without that heading, the text is read as a planning file is.
 */
export function criteriaOf({ body, drawnCriteria }: Text & { drawnCriteria?: string[] }): string[] {
  if (drawnCriteria) return drawnCriteria;
  const section = blocksUnder(body, HEADINGS.criteria);
  const hasList = section.some(({ node }) => node.type === 'list');
  const stored = section
    .flatMap(({ node, source, level }) => {
      if (node.type === 'list') return node.children.map((item) => toItem(body, item).text);
      const counts = node.type === 'code' || (node.type === 'paragraph' && !hasList && level === 0);
      return counts ? source.replace(/\r\n?/g, '\n') : [];
    })
    .filter(Boolean);
  return stored.length > 0 ? stored : readCriteria(parseLines(body.replace(/\r\n?/g, '\n')));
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

/** For comparing texts that people may have reflowed or ticked, or that an earlier release escaped otherwise. */
export function wording(markdown: string): string {
  return oneLine(withoutTicks(unescaped(restore(markdown))));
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
