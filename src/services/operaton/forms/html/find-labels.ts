import { controlOf, controlsIn, isAddon, isControl, typeOf, type Control } from './control.js';
import { guardsOf, isGuarded, isHidden, isValidationMessage, type Guard } from './guards.js';
import { markdownOfNodes } from './prose.js';
import { ancestorsOf, attributeOf, elementsIn, hasClass, isElement, wordsIn } from './tree.js';
import type { HtmlElement, HtmlNode } from './tree.js';

interface Part {
  readonly kind: 'control' | 'label' | 'prose';
  readonly nodes: HtmlNode[];
}

/** The words between controls. */
export interface Passage {
  readonly markdown: string;
  readonly guards: readonly Guard[];
}

const LONGEST_LABEL = 80;
const LONGEST_QUESTION = 160;

/**
 * The controls of a page with their labels, and the Markdown for the words that are left. Real forms
 * often have a wrong `for`, so a label that names no one control goes with the next.
 */
export function labelledParts(nodes: readonly HtmlNode[]): (Control | Passage)[] {
  const parts = partsOf(nodes).filter(
    (part) => part.kind === 'control' || markdownOfNodes(part.nodes),
  );
  const [labels, controls] = [uniqueBy(parts, 'label', 'for'), uniqueBy(parts, 'control', 'id')];
  const used = new Set([...labels].flatMap(([id, label]) => (controls.get(id) && label) ?? []));
  const take = (part: Part | undefined, fits: (part: Part) => boolean): string | undefined => {
    if (!part || part.kind === 'control' || used.has(part) || !fits(part)) return undefined;
    // A label or a help cannot come and go, or quote a value.
    if (part.kind === 'prose' && isLive(part)) return undefined;
    used.add(part);
    return wordsIn(part.nodes) || undefined;
  };
  const groups = new Set<string | undefined>();
  const read = parts.map((part, at) => {
    const [element] = part.nodes.filter(isElement);
    if (part.kind !== 'control' || !element) return undefined;
    const [before, after, type] = [parts[at - 1], parts[at + 1], typeOf(element)];
    const hint = parts[at - 2]?.kind === 'label' ? take(before, isMarkedHelp) : undefined;
    if (type === 'hidden' || type === 'button') return controlOf(element, NO_CAPTIONS);
    const id = attributeOf(element, 'id') ?? '';
    const wrapper = ancestorsOf(element).find(({ tagName }) => tagName === 'label');
    const named = controls.get(id) && labels.get(id);
    const own = (wrapper && wordsIn([wrapper])) || (named && wordsIn(named.nodes)) || undefined;
    const beside = (): string | undefined => take(after, (each) => isBeside(each, element));
    const heading = (): string | undefined =>
      take(hint ? parts[at - 2] : before, ({ kind }) => kind === 'label');
    if (type === 'radio') {
      const group = attributeOf(element, 'cam-variable-name') ?? attributeOf(element, 'name');
      const question = groups.has(group) ? undefined : (heading() ?? take(before, isQuestion));
      groups.add(group);
      return controlOf(element, { label: own ?? beside(), heading: question, help: hint });
    }
    const label =
      own ?? heading() ?? (type === 'checkbox' ? beside() : undefined) ?? take(before, isCaption);
    const help = hint ?? take(after, (each) => isHelp(each, element));
    return controlOf(element, { label, heading: undefined, help });
  });
  return parts.flatMap((part, at) => (used.has(part) ? [] : [read[at] ?? passageOf(part)]));
}

function passageOf({ nodes }: Part): Passage {
  return { markdown: markdownOfNodes(nodes), guards: nodes[0] ? guardsOf(nodes[0]) : [] };
}

const NO_CAPTIONS = { label: undefined, heading: undefined, help: undefined };

/** The page as a run of controls, labels, and stretches with neither. */
function partsOf(nodes: readonly HtmlNode[]): Part[] {
  const parts: Part[] = [];
  let prose: Part | undefined;
  for (const node of nodes) {
    const own = isElement(node) ? partsIn(node) : undefined;
    if (own) parts.push(...own);
    else if (prose) prose.nodes.push(node);
    else parts.push({ kind: 'prose', nodes: [node] });
    prose = own ? undefined : parts.at(-1);
  }
  return parts;
}

/** Undefined for an element that is all prose. */
function partsIn(element: HtmlElement): Part[] | undefined {
  if (isControl(element)) return [{ kind: 'control', nodes: [element] }];
  const inner = partsOf(element.childNodes);
  const controls = inner.filter(({ kind }) => kind === 'control');
  if (isUnread(element)) return controls;
  if (element.tagName === 'label')
    return controls.length > 0 ? controls : [{ kind: 'label', nodes: [element] }];
  const standsApart = (each: HtmlElement): boolean => isGuarded(each) || isUnread(each);
  const isProse = inner.every(({ kind }) => kind === 'prose');
  if (!isProse || elementsIn(element.childNodes).some(standsApart)) return inner;
  return isGuarded(element) ? [{ kind: 'prose', nodes: [element] }] : undefined;
}

/** Its words are not shown, or not in its place. */
function isUnread(element: HtmlElement): boolean {
  return isHidden(element) || isAddon(element) || isValidationMessage(element);
}

/** A value that several parts have stands for none. */
function uniqueBy(
  parts: readonly Part[],
  kind: Part['kind'],
  name: string,
): Map<string, Part | undefined> {
  const found = new Map<string, Part | undefined>();
  for (const part of parts) {
    const [element] = part.kind === kind ? part.nodes.filter(isElement) : [];
    const value = element && attributeOf(element, name);
    if (value) found.set(value, found.has(value) ? undefined : part);
  }
  return found;
}

function isLive({ nodes }: Part): boolean {
  return nodes.filter(isElement).some(isGuarded) || wordsIn(nodes).includes('{{');
}

function isBeside({ nodes }: Part, { parentNode }: HtmlElement): boolean {
  return nodes[0]?.parentNode === parentNode;
}

function holds({ nodes }: Part, names: RegExp): boolean {
  return elementsIn(nodes).some(({ tagName }) => names.test(tagName));
}

/** A few words that stand in for a label, as in a table's first column. */
function isCaption(part: Part): boolean {
  return wordsIn(part.nodes).length <= LONGEST_LABEL && !holds(part, /^(?:h\d|legend|p|a)$/);
}

function isQuestion(part: Part): boolean {
  const isOneLine = !markdownOfNodes(part.nodes).includes('\n');
  return (
    isOneLine && wordsIn(part.nodes).length <= LONGEST_QUESTION && !holds(part, /^(?:h[1-3]|a)$/)
  );
}

function isMarkedHelp({ kind, nodes }: Part): boolean {
  const isMarked = (each: HtmlElement): boolean => hasClass(each, /^(?:help-|form-text)/);
  return kind === 'prose' && elementsIn(nodes).some(isMarked);
}

function isHelp(part: Part, control: HtmlElement): boolean {
  if (part.kind !== 'prose' || holds(part, /^(?:h\d|legend|a)$/)) return false;
  const [box] = ancestorsOf(control);
  const isAlone = !!box && !/^(?:form|fieldset)$/.test(box.tagName) && controlsIn(box) === 1;
  return isMarkedHelp(part) || (isAlone && isBeside(part, control));
}
