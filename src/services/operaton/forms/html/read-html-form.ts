import { parseFragment } from 'parse5';
import { decodeAs } from '../../../../xml/code-pages.js';
import { decodeBytes, isMostlyUtf8 } from '../../../../xml/decode.js';
import { DocumentError } from '../../../../xml/document-error.js';
import { pastLimit, type Limits } from '../../../../xml/limits.js';
import { isControl, type Control } from './control.js';
import { labelledParts, type Passage } from './find-labels.js';
import { depthOf, elementsIn, hasAttribute, type HtmlElement } from './tree.js';

/** An embedded form, as its controls and the words between them. It is never drawn as HTML. */
export interface HtmlForm {
  readonly kind: 'html';
  readonly parts: readonly (Control | Passage)[];
}

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** A form that is a JSP only to name its encoding is served without this. */
const PAGE_DIRECTIVE = /<%@\s*page\b[^%]*%>/g;
/** Old forms close these as XML does. In HTML, each would swallow the rest of the form. */
const SELF_CLOSED = /<(textarea|select|iframe)(\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?\/>/gi;
const RUNS_CODE = /^(?:on[a-z]+|ng-(?:init|change|controller|include)|cam-script)$/;

export function readHtmlForm(
  content: string | Uint8Array,
  location: string,
  limits: Limits,
): HtmlForm | { readonly kind: 'scripted' } {
  const text = typeof content === 'string' ? content : decoded(content, location);
  const refuse = (reason: string): DocumentError =>
    new DocumentError('syntax', reason, { location });
  if (!/<[a-z]/i.test(text))
    throw refuse(text.trim() ? 'The file is not HTML.' : 'The file is empty.');
  const { childNodes } = parseFragment(
    text.replace(PAGE_DIRECTIVE, '').replace(SELF_CLOSED, '<$1$2></$1>'),
  );
  if (depthOf(childNodes) > limits.maxDepth) {
    const reason = pastLimit('The form is nested deeper', 'maxDepth', limits);
    throw new DocumentError('limit', reason, { location });
  }
  const elements = elementsIn(childNodes);
  if (elements.some(isScript)) return { kind: 'scripted' };
  if (!elements.some((each) => each.tagName === 'form' || isControl(each)))
    throw refuse('The file has no <form>. It may be an error page.');
  return { kind: 'html', parts: labelledParts(childNodes) };
}

function decoded(bytes: Uint8Array, location: string): string {
  const isUnicode = isMostlyUtf8(bytes) || bytes.includes(0);
  return isUnicode ? decodeBytes(bytes, location) : decodeAs('windows-1252', bytes);
}

function isScript(element: HtmlElement): boolean {
  if (element.tagName !== 'script') return hasAttribute(element, RUNS_CODE);
  // Templates for new forms come with a script that holds only a comment.
  const code = element.childNodes.map((each) => ('value' in each ? each.value : '')).join('');
  return hasAttribute(element, /^src$/) || code.replace(COMMENT, '').trim() !== '';
}
