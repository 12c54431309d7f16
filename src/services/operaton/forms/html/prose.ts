import { parseFragment } from 'parse5';
import { attributeOf, depthOf, isElement, wordsIn, type HtmlNode } from './tree.js';

const UNREAD = /^(?:script|style|title|template|select|textarea|button|svg|iframe|object)$/;
const BLOCK =
  /^(?:p|div|section|article|form|fieldset|table|tr|ul|ol|dl|dt|dd|pre|blockquote|header|footer)$/;
const DEEPEST = 256;

/** Text that Markdown, and a note, take for nothing but text. */
export function plainMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>#|&~{}]|^\s*[-+=]|(?<=^\s*\d+)[.)]/g, (sign) =>
    sign.replace(/\S/, '\\$&'),
  );
}

export function markdownLink(markdown: string, address: string): string {
  return `[${markdown}](<${address.replace(/[<>{}\s\\]/g, encodeURIComponent)}>)`;
}

export function markdownOfHtml(html: string): string {
  const { childNodes } = parseFragment(html);
  return depthOf(childNodes) > DEEPEST ? plainMarkdown(html) : markdownOfNodes(childNodes);
}

/** The words of some HTML, with their headings, lists, emphasis and links. */
export function markdownOfNodes(nodes: readonly HtmlNode[]): string {
  const lines = nodes.map(written).join('').split('\n');
  return lines
    .map((line) => line.trim())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function written(node: HtmlNode): string {
  if (!isElement(node))
    return 'value' in node ? plainMarkdown(node.value.replace(/\s+/g, ' ')) : '';
  const { tagName, childNodes } = node;
  if (UNREAD.test(tagName)) return '';
  const inside = childNodes.map(written).join('');
  const line = inside.replace(/\s+/g, ' ').trim();
  const marked = (sign: string): string =>
    inside.replace(/\S(?:[^]*\S)?/, () => sign + line + sign);
  const level = tagName === 'legend' ? 2 : Number(/^h([1-6])$/.exec(tagName)?.[1]);
  if (level) return line && `\n\n${'#'.repeat(level)} ${line}\n\n`;
  switch (tagName) {
    case 'br':
      return '\n';
    case 'hr':
      return '\n\n---\n\n';
    case 'li':
      return `\n${node.parentNode?.nodeName === 'ol' ? '1.' : '-'} ${line}`;
    case 'td':
    case 'th':
      return `${line} `;
    case 'b':
    case 'strong':
      return marked('**');
    case 'i':
    case 'em':
      return marked('*');
    case 'code':
      return line && `\`${wordsIn(childNodes).replace(/[`{}]/g, '')}\``;
    case 'a':
    case 'img': {
      const address = attributeOf(node, tagName === 'a' ? 'href' : 'src')?.trim() ?? '';
      const text = line || plainMarkdown(attributeOf(node, 'alt') ?? '');
      // The last is where a template will put an address.
      const isLink = /^(?:https?:|mailto:|\uE000)/i.test(address);
      return isLink ? markdownLink(text || plainMarkdown(address), address) : text;
    }
    default:
      return BLOCK.test(tagName) ? `\n\n${inside}\n\n` : inside;
  }
}
