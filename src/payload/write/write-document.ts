import { escapeAttribute, replaceText, styleOf, type Style } from '../../xml/escape.js';
import { isBlank, remarksIn } from '../../xml/text.js';
import { gapsOf, sourceTextOf } from '../../xml/tree.js';
import { arrangeChildren, isEmptied, namedIn, type Arranged } from './arrange.js';
import { ElementItem } from '../items/element-item.js';
import { Prefixes } from './prefixes.js';
import { declareQNames, writeAttributes } from './write-attributes.js';

interface Writing {
  readonly style: Style;
  /** One level of indentation. */
  readonly unit: string;
  /** The line end and indentation before the current element; empty in a document on one line. */
  readonly indent: string;
  /** Set inside new elements, whose declarations all go on the outermost of them. */
  readonly prefixes?: Prefixes | undefined;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const SAME_LINE_COMMENTS = /^(?:[ \t]*<!--(?:(?!-->).)*-->)+(?=[ \t]*[\r\n])/;

/** Copies the loaded text, and writes anew only what the items say has changed. */
export function writeDocument(root: ElementItem): string {
  const { source } = root;
  if (!source) {
    return `${DECLARATION}${writeElement(root, { style: styleOf(''), unit: '  ', indent: '\n' })}\n`;
  }
  const { text } = source.source;
  if (root.state.edits === 0 && !root.state.settled && !root.state.ruled) return text;
  const style = styleOf(text);
  const inner =
    source.children.length > 0 ? indentIn(gapsOf(source)[0] ?? '') : `${style.newline}  `;
  const writing = { style, unit: inner.replace(/^[\r\n]+/, ''), indent: inner && style.newline };
  return text.slice(0, source.start) + writeElement(root, writing) + text.slice(source.end);
}

function writeElement(element: ElementItem, outer: Writing): string {
  const { source, scope, state } = element;
  if (source && element.isAsLoaded) return sourceTextOf(source);
  const { style } = outer;
  const shared = source ? undefined : outer.prefixes;
  const prefixes = shared ?? new Prefixes(state.settings.schema.prefixes, style);
  const name = source?.qualified ?? prefixes.qualify(element.xmlName, scope);
  declareQNames(element, prefixes);
  const attributes = writeAttributes(element, prefixes, style);
  const content = writeContent(element, { ...outer, prefixes: source ? undefined : prefixes });
  const declarations = shared ? '' : prefixes.declarations;

  if (!source) {
    const namespace = scope.get('') ?? '';
    const changes = namespace !== (element.owner?.scope.get('') ?? '');
    const xmlns = changes ? ` xmlns="${escapeAttribute(namespace, '"', style)}"` : '';
    const head = `<${name}${xmlns}${declarations}${attributes}`;
    return content ? `${head}>${content}</${name}>` : `${head}/>`;
  }
  const { text } = source.source;
  const head = `<${name}${attributes}${declarations}`;
  const tagEnd = text.slice(source.attributesEnd, source.contentStart);
  if (source.contentStart === source.end && content) return `${head}>${content}</${name}>`;
  if (!content && element.nilEdit && element.nil) return head + tagEnd.replace(/\/?>$/, '/>');
  return head + tagEnd + content + text.slice(source.contentEnd, source.end);
}

function writeContent(element: ElementItem, outer: Writing): string {
  const children = arrangeChildren(element);
  const gaps = element.source ? gapsOf(element.source) : [''];
  const text = newText(element);
  if (text !== undefined)
    gaps.forEach((gap, at) => (gaps[at] = replaceText(gap, at === 0 ? text : '', outer.style)));
  if (children.length === 0 && gaps.length === 1) return gaps.join('');
  if (children.length !== gaps.length - 1 || children.some(({ isNew }) => isNew)) {
    keepCommentsOfCleared(element, gaps);
  }

  // White space is part of mixed content, so none is added to it or taken from it.
  const verbatim =
    (element.content.mixed === true || gaps.length > 1) && !isBlank(element.text ?? '');
  const nested = outer.indent && outer.indent + outer.unit;
  const indent = verbatim ? '' : gaps.length > 1 ? indentIn(gaps[0] ?? '') : nested;
  if (gaps.length === 1 && indent && !/[\r\n]/.test(gaps.join(''))) gaps[0] += outer.indent;
  return interleave(gaps, children, { ...outer, indent }, verbatim);
}

// Emptying a field can take its element out, but nobody asked for the comments in it to go too.
function keepCommentsOfCleared(element: ElementItem, gaps: string[]): void {
  for (const item of element.parts.flatMap(namedIn)) {
    if (!(item instanceof ElementItem) || !item.cleared || !item.source || item.slot === undefined)
      continue;
    gaps[item.slot] += remarksIn(item.source).join('');
  }
}

function interleave(
  gaps: string[],
  children: Arranged[],
  writing: Writing,
  verbatim: boolean,
): string {
  let result = '';
  let next = 0;
  let followsRemoved = false;
  const held = new Set(verbatim ? children.map(({ slot }) => slot) : []);
  gaps.forEach((loaded, slot) => {
    // Text that a removed element kept apart could now spell "]]>".
    const joins =
      verbatim && followsRemoved && (result.slice(-2) + loaded.slice(0, 2)).includes(']]>');
    const gap = joins ? loaded.replace('>', '&gt;') : loaded;
    // In prose, an element that stands in for a removed one takes its place in the sentence.
    const heir = children[next];
    if (heir?.isNew && heir.slot < slot && verbatim && slot < gaps.length - 1 && !held.has(slot)) {
      result += gap + writeElement(heir.item, writing);
      followsRemoved = false;
      next++;
      return;
    }
    const kept = gaps.length === 1 && verbatim ? gap : (SAME_LINE_COMMENTS.exec(gap)?.[0] ?? '');
    result += kept;
    for (let child; (child = children[next]) && child.slot < slot; next++) {
      result += writing.indent + writeElement(child.item, writing);
    }
    const rest = gap.slice(kept.length);
    const child = children[next];
    followsRemoved = child?.slot !== slot || child.isNew;
    if (child && !followsRemoved) {
      result += rest + writeElement(child.item, writing);
      next++;
    } else {
      const wasRemoved = slot < gaps.length - 1 && !verbatim;
      result += wasRemoved ? rest.slice(0, rest.length - indentIn(rest).length) : rest;
    }
  });
  return result;
}

/** Undefined when the loaded text stays. */
function newText(element: ElementItem): string | undefined {
  const { valueType, text, loadedText, content } = element;
  if (element.nilEdit && element.nil) return '';
  if (valueType) return text === loadedText || element.nil ? undefined : (text ?? '');
  const becameEmpty = !content.particle && isEmptied(element) && isBlank(loadedText ?? '');
  return becameEmpty ? '' : undefined;
}

/** The line end and the white space after it with which `gap` ends. */
function indentIn(gap: string): string {
  const at = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'));
  if (at < 0 || !isBlank(gap.slice(at))) return '';
  return gap.slice(gap[at - 1] === '\r' && gap[at] === '\n' ? at - 1 : at);
}
