import type { Item } from '../../payload/items/item.js';
import type { FormController } from '../form-controller.js';

const MARK_MS = 1600;

export function formAround(element: Element | null): HTMLElement | undefined {
  return element?.closest<HTMLElement>('.htf') ?? undefined;
}

export function elementOf(item: Item, form: Element | undefined): HTMLElement | undefined {
  return form?.querySelector<HTMLElement>(`[data-path=${JSON.stringify(item.path)}]`) ?? undefined;
}

/**
 * Opens the way to an item and gives it the focus. A section goes to the top of the window; a value
 * goes to its middle, and if it has no input to show the focus, is marked for a moment.
 */
export function goTo(item: Item, controller: FormController, from: Element | null): void {
  const form = formAround(from);
  controller.focus(item);
  requestAnimationFrame(() => {
    const element = elementOf(item, form);
    const isValue = item.kind === 'value';
    element?.scrollIntoView?.({ block: isValue ? 'center' : 'start', inline: 'nearest' });
    if (!element || !isValue || element.querySelector(':is(input, select, textarea):focus')) return;
    const tint = `color-mix(in srgb, ${getComputedStyle(element).getPropertyValue('--_accent')} 22%, transparent)`;
    const mark = { backgroundColor: tint, boxShadow: `0 0 0 4px ${tint}` };
    element.animate?.(
      [
        { ...mark, offset: 0 },
        { ...mark, offset: 0.5 },
      ],
      MARK_MS,
    );
  });
}
