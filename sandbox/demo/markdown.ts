import { Marked, type RendererObject, type TokenizerAndRendererExtension } from 'marked';

export function escapeHtml(text: string) {
  return String(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

const ticketLink: TokenizerAndRendererExtension = {
  name: 'ticket',
  level: 'inline',
  start: (source) => source.match(/#\d/)?.index,
  tokenizer(source) {
    const [raw, number] = /^#(\d+)\b/.exec(source) ?? [];
    return raw ? { type: 'ticket', raw, number } : undefined;
  },
  renderer: ({ number }) => `<a href="#n${number}">#${number}</a>`,
};

const OWN_TAGS = /&#60;(\/?(?:details|summary|br|sub))&#62;/g;

// Much as GitHub shows it. The addresses of the simulated GitHub are gone once the demo ends, so links lead nowhere.
const renderer: RendererObject = {
  html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text).replace(OWN_TAGS, '<$1>')),
  code: ({ lang, text }) => `<pre${lang === 'mermaid' ? ' class="mermaid"' : ''}>${escapeHtml(text)}</pre>`,
  image: ({ text }) => escapeHtml(text),
  link({ tokens }) {
    return `<a>${this.parser.parseInline(tokens)}</a>`;
  },
};

const marked = new Marked({ renderer, extensions: [ticketLink] });

export function renderMarkdown(markdown: string | null | undefined) {
  return `<div class="markdown">${marked.parse(markdown ?? '', { async: false })}</div>`;
}
