import { splitDuration } from '../../entry/read-duration.js';
import { formatNumber } from '../../i18n/number-text.js';
import type { Item } from '../../payload/items/item.js';
import { tokensOf } from '../../xml/text.js';
import { isTrue } from '../../xsd/values/primitives.js';
import { paste, pickFile, press, type, type Control } from './gestures.js';
import { NotYet, pause, until } from './waiting.js';

export interface Field {
  readonly wrapper: HTMLElement;
  readonly item: Item;
  readonly locale: string;
  readonly timeout: number;
}

const CONTROLS =
  'input:not([type=hidden], [aria-hidden=true]), select, textarea:not([aria-hidden=true]), [role=combobox]';

/** Goes by the controls that are drawn, so it works with any widget that is made of the usual ones. */
export async function enter(field: Field, value: string | boolean | File): Promise<void> {
  const controls = await until(field.timeout, () => controlsOf(field));
  const [first] = controls;
  if (first.type === 'file') await enterFile(field, first, value);
  else if (typeof value === 'object') throw new TypeError(`"${field.item.path}" takes no file.`);
  else await enterText(field, controls, String(value));
  await pause();
  const { activeElement } = field.wrapper.getRootNode() as Document | ShadowRoot;
  if (field.wrapper.contains(activeElement)) (activeElement as HTMLElement).blur();
}

async function enterText(
  field: Field,
  controls: [Control, ...Control[]],
  text: string,
): Promise<void> {
  const { item, locale } = field;
  const [first] = controls;
  if (first.matches('select, [role=combobox], [type=radio]')) return choose(field, controls, text);
  if (first.type === 'checkbox') return tick(field, controls as HTMLInputElement[], text);
  if (/^(?:date|time)/.test(first.type)) return enterDate(field, first, text);
  if (item.type?.builtIn !== 'duration' || controls.length === 1)
    return type(first, first.matches('[data-number]') ? formatNumber(text, locale) : text);

  const parts = splitDuration(text);
  if (!parts)
    throw new RangeError(`"${item.path}" takes a duration such as P1DT2H, not "${text}".`);
  for (const [index, box] of controls.entries()) {
    type(box, formatNumber(parts[index] ?? '', locale));
    await pause();
  }
}

function controlsOf({ wrapper, item }: Field): [Control, ...Control[]] {
  const [first, ...others] = [...wrapper.querySelectorAll<Control>(CONTROLS)].filter(
    (each) => each.closest('[data-path]') === wrapper && !each.closest('.htf-nil, dialog'),
  );
  if (!first) {
    const advice = 'Get it with findField, and work its widget in your own way.';
    throw new NotYet(`"${item.path}" has no input, select or combobox. ${advice}`);
  }
  if (first.matches(':disabled, [aria-disabled=true]'))
    throw new NotYet(`"${item.path}" is disabled.`);
  return [first, ...others];
}

async function enterDate({ item }: Field, control: Control, text: string): Promise<void> {
  const probe = control.cloneNode() as Control;
  probe.value = text;
  if (probe.value !== '' || text === '') return type(control, text);
  // A date control has no place for an offset, but the form reads one from a paste.
  const before = item.value;
  paste(control, text);
  await pause();
  if (item.value === before && before !== text)
    throw new RangeError(`The control of "${item.path}" cannot take "${text}".`);
}

async function tick(field: Field, boxes: HTMLInputElement[], text: string): Promise<void> {
  const { item, wrapper } = field;
  const listed = item.type?.itemType?.facets.enumeration;
  const wanted = tokensOf(text);
  const known = listed ?? ['true', 'false', '1', '0'];
  const unknown = listed ? wanted.find((each) => !known.includes(each)) : text;
  if (unknown && !known.includes(unknown)) throw new RangeError(noOption(field, unknown, known));
  // The boxes stand in the order of the options, and then of what else the payload has.
  for (const [index, box] of (listed ? boxes : boxes.slice(0, 1)).entries()) {
    const isOn = listed ? wanted.includes(listed[index] ?? '') : isTrue(text);
    box.focus();
    // An optional box says "no" only once it has been ticked and unticked.
    const saysNothing = !listed && !isOn && text !== '' && item.kind === 'value' && !item.value;
    for (let clicks = box.checked !== isOn ? 1 : saysNothing ? 2 : 0; clicks > 0; clicks--) {
      box.click();
      await pause();
    }
  }
  if (!listed && text === '')
    wrapper.querySelector<HTMLElement>('button[aria-describedby]')?.click();
}

/** An option is named by its value, or else by its label. */
async function choose(
  field: Field,
  controls: [Control, ...Control[]],
  text: string,
): Promise<void> {
  const [control] = controls;
  const isCombobox = !control.matches('select, [type=radio]');
  control.focus();
  if (isCombobox) press(control);
  const optionsNow = (): HTMLElement[] => {
    if (control.type === 'radio') return controls;
    const root = control.getRootNode() as Document | ShadowRoot;
    const list = isCombobox
      ? root.getElementById(control.getAttribute('aria-controls') ?? '')
      : control;
    return [...(list?.querySelectorAll<HTMLElement>('option, [role=option]') ?? [])];
  };
  const valueOf = (each: HTMLElement): string | undefined =>
    each.dataset.value ?? each.getAttribute('value') ?? undefined;
  const labelOf = (each: HTMLElement): string =>
    ((each as HTMLInputElement).labels?.[0] ?? each).textContent.trim();
  const option = await until(field.timeout, () => {
    const options = optionsNow();
    const found =
      options.find((each) => valueOf(each) === text) ??
      options.find((each) => labelOf(each) === text);
    if (found) return found;
    const names = options.map((each) => valueOf(each) ?? labelOf(each));
    throw new NotYet(noOption(field, text, names.filter(Boolean)));
  });
  if (option instanceof HTMLOptionElement) type(control, option.value);
  else press(option);
}

async function enterFile(
  { item, wrapper, timeout }: Field,
  control: Control,
  value: string | boolean | File,
): Promise<void> {
  if (value === '') return wrapper.querySelector<HTMLElement>('button:last-of-type')?.click();
  const base64 = typeof value === 'object' ? await base64Of(value) : String(value);
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  pickFile(control, typeof value === 'object' ? value : new File([bytes], item.name));
  await pause();
  await until(timeout, () => {
    const isRefused = wrapper.querySelector('[role=alert]');
    if (!isRefused && (item.value ?? '').replace(/\s/g, '') !== base64.replace(/\s/g, ''))
      throw new NotYet(`"${item.path}" has not taken the file.`);
  });
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^.*,/, ''));
    reader.onerror = () => reject(new Error(`The file "${file.name}" cannot be read.`));
    reader.readAsDataURL(file);
  });
}

function noOption({ item }: Field, text: string, names: readonly string[]): string {
  const some = names.slice(0, 20).join(', ') + (names.length > 20 ? ', …' : '');
  return `"${item.path}" has no option "${text}". It has ${some || 'none'}.`;
}
