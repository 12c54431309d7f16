import { useEffect, type RefObject } from 'react';
import { focusedAround } from '../../components/focus/tree.js';
import { focusBar } from '../bulk/focus-bar.js';
import type { Desk } from './desk.js';

type Root = HTMLElement | null;

const LIST = '.htf-list-pane';
const OPEN = '.htf-open-pane';
const TAKING_HOLD = ['wheel', 'pointerdown', 'focusin'];
const LEADING = ['claim', 'resume', 'submitInfo'].map((action) => `[data-action=${action}]`).join();

/** Focuses the outcome with this number or, on a task that has none yet, the action that leads on. */
export function focusDecision(root: Root, index: number): void {
  const within = (selector: string): HTMLElement[] => [
    ...(root?.querySelectorAll<HTMLElement>(`${OPEN} :is(${selector})`) ?? []),
  ];
  const outcomes = within('[data-outcome]');
  const button = (outcomes.length > 0 ? outcomes : within(LEADING))[index];
  if (!button) return;
  // A bar that sticks is in sight already, and the form should stay where the person has read it.
  const { top, bottom } = button.getBoundingClientRect();
  button.focus({ preventScroll: top >= 0 && bottom <= innerHeight });
}

/** In the list, the ticked tasks are meant, and not the one that happens to be open beside them. */
export function focusNearestDecision(root: HTMLElement, index: number): void {
  const isInList = root.querySelector(LIST)?.contains(focusedAround(root) ?? null);
  if (!isInList || !focusBar(root, index)) focusDecision(root, index);
}

export function focusComment(root: Root): void {
  root?.querySelector<HTMLElement>(`${OPEN} .htf-composer textarea`)?.focus();
}

export function focusSearch(root: Root): void {
  root?.querySelector<HTMLElement>(`${LIST} input[inputmode=search]`)?.focus();
}

/** Focuses this task's row, or else the list. */
export function focusList(root: Root, taskId: string | undefined): void {
  const opener = rowOf(root, taskId)?.querySelector<HTMLElement>('a[href], [data-button=title]');
  (opener ?? root?.querySelector<HTMLElement>(LIST))?.focus();
}

/** Ticks the row that has the focus, or else that of this task. */
export function tickRow(root: Root, taskId: string | undefined): void {
  const row = (root && focusedAround(root)?.closest('[data-task]')) ?? rowOf(root, taskId);
  row?.querySelector<HTMLElement>('input[type=checkbox], [role=checkbox]')?.click();
}

/** In a narrow container, the open task takes the list's place. */
export function isListHidden(root: Root): boolean {
  const list = root?.querySelector(LIST);
  return !!list && getComputedStyle(list).display === 'none';
}

/**
 * After a move the focus goes to the pane, and never to a button, where one more Enter would decide.
 * A move that the host makes leaves the focus alone if that is elsewhere in its page.
 */
export function useArrivalFocus(root: RefObject<Root>, arrival: Desk['arrival']): void {
  useEffect(() => {
    const element = root.current;
    if (!element || !arrival) return;
    const { to, from, by } = arrival;
    const focused = focusedAround(element);
    const isInOpen = element.querySelector(OPEN)?.contains(focused ?? null);
    const isAdrift = !focused || focused === element.ownerDocument.body || isInOpen;
    if (by === 'host' && !isAdrift && !element.contains(focused)) return;
    // The person has gone on to something else while the decision was being sent.
    if (by === 'queue' && !isAdrift && focused.matches('input, textarea, select')) return;
    const isOpen = to.isStarting || to.taskId !== undefined;
    // jsdom, in which hosts run their tests, scrolls nothing.
    element.firstElementChild?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
    if (isOpen) element.querySelector<HTMLElement>(OPEN)?.focus({ preventScroll: true });
    else if (by === 'queue')
      element.querySelector<HTMLElement>(LIST)?.focus({ preventScroll: true });
    else focusList(element, from.taskId);
  }, [root, arrival]);
}

/** Scrolls the list, and not the page, to the open task's row. */
export function useRowInSight(root: RefObject<Root>, taskId: string | undefined): void {
  useEffect(() => {
    const list = root.current?.querySelector(LIST);
    const row = rowOf(root.current, taskId);
    // jsdom lays nothing out.
    if (!list || !row?.parentElement || typeof ResizeObserver === 'undefined') return undefined;
    // Rows grow as their facts arrive, so this goes on until the person takes hold of the list.
    const observer = new ResizeObserver(() => {
      const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
      const below = Math.max(inner.bottom - Math.min(outer.bottom, innerHeight), 0);
      if (row.isConnected) list.scrollTop += Math.min(inner.top - outer.top, below);
    });
    observer.observe(row.parentElement);
    const stop = (): void => {
      observer.disconnect();
      for (const type of TAKING_HOLD) list.removeEventListener(type, stop);
    };
    for (const type of TAKING_HOLD) list.addEventListener(type, stop, { passive: true });
    return stop;
  }, [root, taskId]);
}

function rowOf(root: Root, taskId: string | undefined): Element | undefined {
  const rows = root?.querySelectorAll(`${LIST} [data-task]`) ?? [];
  return [...rows].find((row) => row.getAttribute('data-task') === taskId);
}
