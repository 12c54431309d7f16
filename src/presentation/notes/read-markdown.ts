import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { withValues, type FilledNote } from './fill-note.js';

/** All that a note can become. Nothing in it is markup, and a link leads only to a page or a mail. */
export type Prose = string | ProseElement;

export interface ProseElement {
  readonly tag:
    (typeof TAGS)[keyof typeof TAGS] | 'a' | 'heading' | 'ol' | 'ul' | 'li' | TableTag | 'pre';
  readonly children: readonly Prose[];
  readonly href?: string;
  /** For a heading: as its author gave it, from 1. */
  readonly size?: number;
  /** For a heading: how far it lies below the note's outermost, from 0. */
  readonly rank?: number;
  readonly start?: number;
  readonly align?: string;
}

type TableTag = 'table' | 'thead' | 'tbody' | 'tr' | 'th' | 'td';

const TAGS = {
  paragraph: 'p',
  blockquote: 'blockquote',
  strong: 'strong',
  em: 'em',
  del: 'del',
  codespan: 'code',
  br: 'br',
  hr: 'hr',
} as const;
const LINK = /^(?:https?:\/\/|mailto:|tel:|\/(?![/\\]))[^\p{Cc}]*$/iu;
const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00A0', euro: '€' },
    ...{ copy: '©', reg: '®', ndash: '–', mdash: '—', hellip: '…', rarr: '→', bull: '•' },
  }),
);

export function readMarkdown(note: FilledNote): Prose[] {
  try {
    return new Reader(note).all(new Lexer({ gfm: true, breaks: true }).lex(note.markdown));
  } catch {
    // It is nested too deep to be read.
    return [withValues(note.markdown, note)];
  }
}

class Reader {
  readonly #headings: number[] = [];

  constructor(private readonly note: FilledNote) {}

  all(tokens: readonly Token[] = []): Prose[] {
    return tokens.flatMap((token) => this.#one(token as MarkedToken));
  }

  #one(token: MarkedToken): Prose | Prose[] {
    switch (token.type) {
      case 'paragraph':
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return { tag: TAGS[token.type], children: this.all(token.tokens) };
      case 'br':
      case 'hr':
        return { tag: TAGS[token.type], children: [] };
      case 'codespan':
      case 'code':
        return {
          tag: token.type === 'code' ? 'pre' : 'code',
          children: [withValues(token.text, this.note)],
        };
      case 'heading': {
        const [size, open] = [token.depth, this.#headings];
        while ((open.at(-1) ?? 0) >= size) open.pop();
        return {
          tag: 'heading',
          size,
          rank: open.push(size) - 1,
          children: this.all(token.tokens),
        };
      }
      case 'list': {
        const children = token.items.map((item): Prose => ({
          tag: 'li',
          children: this.all(item.tokens),
        }));
        return token.ordered
          ? { tag: 'ol', start: Number(token.start), children }
          : { tag: 'ul', children };
      }
      case 'table':
        return this.#table(token);
      // A picture from elsewhere would not load under `default-src 'self'`.
      case 'image':
      case 'link': {
        const href = this.#text(token.href).trim();
        const children = token.text ? this.all(token.tokens) : [href];
        return LINK.test(href) ? { tag: 'a', href, children } : token.text ? children : [];
      }
      case 'html':
        return this.#html(token);
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ ';
      case 'escape':
        return token.text;
      case 'text':
        return token.tokens ? this.all(token.tokens) : this.#text(token.text);
      default:
        return [];
    }
  }

  #table({ header, rows }: Tokens.Table): Prose {
    const row = (cells: readonly Tokens.TableCell[], tag: 'th' | 'td'): Prose => ({
      tag: 'tr',
      children: cells.map(({ tokens, align }) => ({
        tag,
        children: this.all(tokens),
        ...(align && { align }),
      })),
    });
    const head: Prose = { tag: 'thead', children: [row(header, 'th')] };
    return {
      tag: 'table',
      children: [head, { tag: 'tbody', children: rows.map((each) => row(each, 'td')) }],
    };
  }

  /** Of raw HTML, only the words and the line breaks are kept. */
  #html({ text, block }: Tokens.HTML | Tokens.Tag): Prose[] {
    const lines = text
      .replace(/<(script|style)\b[^]*?(?:<\/\1>|$)|<!--[^]*?(?:-->|$)/gi, '')
      .split(/<br\s*\/?>|<\/(?:p|div|li|tr|h\d)>/i)
      .map((line) => this.#text(line.replace(/<[^<>]*>/g, '')));
    const kept = block ? lines.filter((line) => line.trim()) : lines;
    const children = kept.flatMap((line, at): Prose[] =>
      at > 0 ? [{ tag: 'br', children: [] }, line] : [line],
    );
    return block && kept.length > 0 ? [{ tag: 'p', children }] : children;
  }

  #text(text: string): string {
    const decoded = text.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|\w+);/gi, (whole, name: string) =>
      name.startsWith('#')
        ? String.fromCodePoint(Number(`0${name.slice(1)}`))
        : (ENTITIES.get(name) ?? whole),
    );
    return withValues(decoded, this.note);
  }
}
