import { ancestorsOf, focusedIn } from './tree.js';

const LARGEST_SHARE = 1 / 3;
const MARGIN = 8;

/** The nearest element that scrolls `element` up and down, or undefined if that is the window. */
export function scrollerOf(element: Element): Element | undefined {
  const { body, documentElement } = element.ownerDocument;
  return ancestorsOf(element)
    .filter((each): each is Element => each.nodeType === Node.ELEMENT_NODE)
    .find(
      (each) =>
        each !== body &&
        each !== documentElement &&
        each.scrollHeight > each.clientHeight &&
        /auto|scroll/.test(getComputedStyle(each).overflowY),
    );
}

/** Whether a bar takes so much of its view that it should scroll away with the form. */
export function isTooTall(bar: HTMLElement): boolean {
  const view = Math.min(scrollerOf(bar)?.clientHeight ?? Infinity, innerHeight);
  return bar.offsetHeight > view * LARGEST_SHARE;
}

/** A browser scrolls to the focus only if it is outside the view, and not if a bar lies over it. */
export function keepFocusInSight(bar: HTMLElement): () => void {
  const form = bar.closest('.htf');
  // jsdom, in which hosts run their tests, lays nothing out.
  if (!form || typeof ResizeObserver === 'undefined') return () => undefined;
  let frame = 0;
  const check = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      bar.toggleAttribute('data-loose', isTooTall(bar));
      reveal(form, bar);
    });
  };
  const observer = new ResizeObserver(check);
  observer.observe(bar);
  form.addEventListener('focusin', check);
  addEventListener('resize', check);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    form.removeEventListener('focusin', check);
    removeEventListener('resize', check);
  };
}

function reveal(form: Element, bar: HTMLElement): void {
  const focused = focusedIn(form);
  if (!focused?.matches(':focus-visible') || bar.contains(focused)) return;
  if (form.contains(focused.closest('dialog, [popover]'))) return;
  const { top, bottom } = focused.getBoundingClientRect();
  const strip = form.querySelector('.htf-history:not([data-idle])');
  const covers = strip && !strip.contains(focused) ? [strip, bar] : [bar];
  const scroller = scrollerOf(bar);
  const view = scroller?.getBoundingClientRect();
  const end = Math.min(view?.bottom ?? Infinity, innerHeight);
  if (top >= end) return;
  const edge = Math.min(
    end,
    ...covers
      .map((cover) => cover.getBoundingClientRect())
      .flatMap((cover) => (cover.top < bottom && cover.bottom > top ? cover.top : [])),
  );
  if (bottom <= edge) return;
  // Of something taller than the room there is, the start stays in sight, below the bar at the top.
  const start = Math.max(view?.top ?? 0, 0) + parseFloat(getComputedStyle(focused).scrollMarginTop);
  const distance = Math.min(bottom - edge + MARGIN, top - start);
  if (distance > 0) (scroller ?? window).scrollBy({ top: distance, behavior: 'instant' });
}
