import { Route } from '../../payload/paths/route.js';
import { enter } from './enter.js';
import { locate, wrapperOf, type Located } from './locate-field.js';
import { NotYet, outsideAct, pause, until } from './waiting.js';

export interface FieldOptions {
  /** An element around the form, for a page that has several. The default is the document. */
  readonly within?: ParentNode | undefined;
  /** Milliseconds to wait for the form, the field and its options. The default is 2,000. */
  readonly timeout?: number | undefined;
}

const DEFAULT_TIMEOUT = 2000;

/**
 * Waits for the item at a path, opens the section, tab or page that it is in, and gives the element
 * around its label, control and error. The payload does not change.
 *
 * @example
 * expect(await findField('line[2]/quantity')).toHaveTextContent('Enter at least 1');
 */
export function findField(path: string, options: FieldOptions = {}): Promise<HTMLElement> {
  return outsideAct(async () => {
    const { within, timeout } = settled(path, options);
    const located = await until(timeout, () => locate(path, within));
    const { item } = located;
    const line = [item, ...item.ancestors];
    const isInForm = line.every((each) => !each.removed && (each.parent?.holds(each) ?? true));
    const isWaiting = isInForm && !located.form.readOnly && line.some(({ folded }) => folded);
    if (isWaiting && !item.readOnly) item.open();
    else {
      const wrapper = wrapperOf(located, within);
      if (wrapper) return wrapper;
    }
    return reveal(located, within, timeout);
  });
}

/**
 * Enters a value through the control at a path and leaves it, as a person would. A row, optional
 * element or branch that the path names is added or chosen first.
 *
 * @param value XML text, whatever the locale. `true` and `false` are for a tick box.
 * @example
 * await fillField('line[2]/price', '1234.50');
 */
export function fillField(
  path: string,
  value: string | boolean | File,
  options: FieldOptions = {},
): Promise<void> {
  return outsideAct(async () => {
    const { within, timeout } = settled(path, options);
    if (typeof value !== 'string' && typeof value !== 'boolean' && !(value instanceof File))
      throw new TypeError(`Values are text: pass a string for "${path}", not ${typeof value}.`);
    const { form } = await until(timeout, () => {
      const { form, item } = locate(path, within);
      if (form.readOnly || item.readOnly) throw new NotYet(`"${path}" is read-only.`);
      if (item.kind !== 'value' && item.parts.length > 0)
        throw new RangeError(`"${path}" holds other items, not a value. Fill one of those.`);
      return { form };
    });
    const item = new Route(form.root, path).take();
    if (!item.visible) item.open();
    const wrapper = await reveal({ form, item }, within, timeout);
    await enter({ wrapper, item, locale: form.locale, timeout }, value);
  });
}

async function reveal(located: Located, within: ParentNode, timeout: number): Promise<HTMLElement> {
  const { form, item } = located;
  form.focus(item);
  await pause();
  return until(timeout, () => {
    const wrapper = wrapperOf(located, within);
    if (wrapper) return wrapper;
    throw new NotYet(`"${item.path}" is in the schema, but the form does not show it now.`);
  });
}

function settled(path: string, options: FieldOptions): { within: ParentNode; timeout: number } {
  if (typeof document === 'undefined')
    throw new TypeError('Finding a field needs a DOM. Run this test in jsdom or a browser.');
  if (typeof path !== 'string') throw new TypeError('Pass a path, such as "line[2]/quantity".');
  return { within: options.within ?? document, timeout: options.timeout ?? DEFAULT_TIMEOUT };
}
