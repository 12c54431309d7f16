import type { KeyboardEvent } from 'react';
import { isComposing } from '../../entry/composition.js';
import { isRightToLeft, isTextBox, usesArrow, type Arrow } from './own-keys.js';

const ARROWS: readonly Arrow[] = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
const ENTRY =
  ':is(input:not([type=hidden]), select, textarea, [tabindex]):not([tabindex="-1"]), [data-size=unit] :is(input, select)';
const APART = 'dialog, [role=dialog], [role=menu], [role=listbox], [hidden]';

/** The cell that an event comes from, unless that is in a popup or in a row's other fields. */
export function cellAround(target: EventTarget, table: Element): HTMLTableCellElement | undefined {
  if (!(target instanceof Element)) return undefined;
  const cell = target.closest<HTMLTableCellElement>('td, th');
  if (cell?.closest('table') !== table || !isRow(cell.parentElement)) return undefined;
  return isApart(target, cell) ? undefined : cell;
}

/** Moves the focus to the next cell. With Ctrl, it does so out of a select or a date input too. */
export function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  const { target } = event;
  const key = ARROWS.find((arrow) => arrow === event.key);
  if (!key || event.shiftKey || event.altKey || event.metaKey) return;
  if (event.defaultPrevented || isComposing(event.nativeEvent)) return;
  const cell = cellAround(target, event.currentTarget);
  if (!cell || !(target instanceof HTMLElement)) return;

  const isVertical = key === 'ArrowUp' || key === 'ArrowDown';
  const isForced = event.ctrlKey && (isVertical || !isTextBox(target));
  if (!isForced && usesArrow(target, key, event.repeat)) return;
  const next = isVertical
    ? inColumn(target, cell, key === 'ArrowDown')
    : inRow(target, cell, (key === 'ArrowRight') !== isRightToLeft(cell));
  // At the table's edge, a key that was meant to move must not change a select instead.
  if (next || !isTextBox(target)) event.preventDefault();
  if (next) event.stopPropagation();
  next?.focus();
  if (isTextBox(next)) next.select();
}

function inRow(from: HTMLElement, cell: Element, isForward: boolean): HTMLElement | undefined {
  const stops = [...(cell.parentElement?.children ?? [])].flatMap(stopsIn);
  const side = isForward ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  return stops.filter((stop) => from.compareDocumentPosition(stop) & side).at(isForward ? 0 : -1);
}

function inColumn(
  from: HTMLElement,
  cell: HTMLTableCellElement,
  isDown: boolean,
): HTMLElement | undefined {
  const place = stopsIn(cell).indexOf(from);
  const after = (row: Element | null): Element | null =>
    row && (isDown ? row.nextElementSibling : row.previousElementSibling);
  for (let row = after(cell.parentElement); row; row = after(row)) {
    const stops = isRow(row) ? stopsIn(row.children[cell.cellIndex]) : [];
    if (stops.length > 0) return stops[place] ?? stops[0];
  }
  return undefined;
}

/** A cell's inputs, or where it has none, its buttons. */
function stopsIn(cell: Element | undefined): HTMLElement[] {
  const usable = (selector: string): HTMLElement[] =>
    [...(cell?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
      (each) =>
        !each.matches(':disabled') && !isApart(each, cell) && (each.checkVisibility?.() ?? true),
    );
  const entries = usable(ENTRY);
  return entries.length > 0 ? entries : usable('button');
}

function isRow(element: Element | null): boolean {
  return element?.hasAttribute('data-path') === true && !element.hasAttribute('data-rest');
}

// The whole form may be in a host's dialog.
function isApart(element: Element, cell: Element | undefined): boolean {
  return cell?.contains(element.closest(APART)) ?? false;
}
