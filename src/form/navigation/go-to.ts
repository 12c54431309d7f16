import type { Item } from '../../payload/items/item.js';
import type { FormController } from '../form-controller.js';

const MARK_MS = 1600;
const SETTLING_FRAMES = 4;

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
    if (element) scrollTo(element, isValue ? 'center' : 'start', SETTLING_FRAMES);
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

/** The parts of a long form get their true height once they are near the screen, and push it away. */
function scrollTo(element: HTMLElement, block: ScrollLogicalPosition, frames: number): void {
  element.scrollIntoView?.({ block, inline: 'nearest' });
  const { top } = element.getBoundingClientRect();
  const check = (left: number): void => {
    if (left === 0) return;
    requestAnimationFrame(() => {
      if (element.getBoundingClientRect().top === top) check(left - 1);
      else if (element.matches(':focus-within')) scrollTo(element, block, left - 1);
    });
  };
  check(frames);
}
