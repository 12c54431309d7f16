import type { Option } from '../fields/field.js';
import { guardsOf, isHidden, type Guard } from './guards.js';
import { ancestorsOf, attributeOf, elementsIn, hasAttribute, hasClass } from './tree.js';
import { isElement, plainName, wordsIn, type HtmlElement } from './tree.js';

/** The words that go with a control. */
export interface Captions {
  readonly label: string | undefined;
  /** For a radio button: the label before it, which is that of its group. */
  readonly heading: string | undefined;
  readonly help: string | undefined;
}

export interface Control extends Captions {
  /** The type of an input, or the name of any other element. */
  readonly type: string;
  /** Its own, and those of the elements around it that lock or repeat it. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly guards: readonly Guard[];
  /** What Bootstrap draws on its edges, such as a currency. */
  readonly addons: readonly string[];
  readonly options: readonly (Option & { readonly isSelected: boolean })[];
  /** The same for controls that stand side by side. */
  readonly row: object | undefined;
}

const BOUND = /^cam-(?:variable-name|file-download|error-code|escalation-code)$/;
const PASSED_ON = /^(?:disabled|ng-repeat)$/;

export function isControl(element: HtmlElement): boolean {
  if (hasAttribute(element, BOUND)) return true;
  const isButton = /^(?:submit|reset|button)$/.test(typeOf(element));
  return /^(?:input|select|textarea)$/.test(element.tagName) && !isButton;
}

export function typeOf(element: HtmlElement): string {
  const { tagName } = element;
  return tagName === 'input' ? (attributeOf(element, 'type')?.toLowerCase() ?? 'text') : tagName;
}

export function variableOf({ attributes }: Control): string | undefined {
  return attributes.get('cam-variable-name') || attributes.get('cam-file-download');
}

export function isAddon(element: HtmlElement): boolean {
  return (
    hasClass(element, /^input-group-(?:addon|text|prepend|append)$/) && controlsIn(element) === 0
  );
}

export function controlsIn(element: HtmlElement): number {
  return elementsIn([element]).filter(isControl).length;
}

export function controlOf(element: HtmlElement, captions: Captions): Control {
  const { attrs, childNodes } = element;
  const [type, around] = [typeOf(element), ancestorsOf(element)];
  const passed = around
    .flatMap((each) => each.attrs)
    .filter(({ name }) => PASSED_ON.test(plainName(name)));
  const attributes = new Map(
    [...passed, ...attrs].map(({ name, value }) => [plainName(name), value]),
  );
  // In the oldest forms, a control names its variable and the variable's type as its own.
  if (attributes.has('form-field'))
    attributes
      .set('cam-variable-name', attributes.get('name') ?? '')
      .set('cam-variable-type', attributeOf(element, 'type') ?? '');
  const choices = attributes.get('form-values');
  if (choices) attributes.set('cam-choices', choices);
  if ([element, ...around].some(isHidden)) attributes.set('hidden', '');
  if (type === 'textarea') attributes.set('value', wordsIn(childNodes));
  const options = elementsIn(childNodes)
    .filter((each) => each.tagName === 'option' && attributeOf(each, 'disabled') === undefined)
    .map((each) => ({
      value: attributeOf(each, 'value') ?? wordsIn(each.childNodes),
      label: wordsIn(each.childNodes) || undefined,
      isSelected: attributeOf(each, 'selected') !== undefined,
    }));
  const own = (/^(?:a|button)$/.test(type) && wordsIn(childNodes)) || undefined;
  return {
    ...captions,
    label: captions.label ?? own,
    type,
    attributes,
    guards: guardsOf(element),
    addons: (around[0]?.childNodes ?? [])
      .filter(isElement)
      .filter(isAddon)
      .flatMap((each) => wordsIn([each]) || []),
    options,
    row: around.find(isRow),
  };
}

/** A row of Bootstrap's grid, with a control in each column. */
function isRow(element: HtmlElement): boolean {
  const isColumn = (each: HtmlElement): boolean =>
    hasClass(each, /^col(?:-|$)/) && controlsIn(each) <= 1;
  return hasClass(element, /^row$/) && element.childNodes.filter(isElement).every(isColumn);
}
