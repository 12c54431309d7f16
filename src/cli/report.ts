import type { Root } from '../payload/open-payload.js';
import type { TaskDefinition } from '../task/task.js';
import type { ListedFault } from './find-faults.js';
import type { ListedItem } from './list-items.js';
import { toText } from './result.js';

/** What `check --json` prints. */
export interface Report {
  readonly ok: boolean;
  readonly task: Pick<TaskDefinition, 'name' | 'outcomes'> | undefined;
  readonly root: Root;
  readonly items: readonly ListedItem[];
  readonly faults: readonly ListedFault[];
}

// One long path must not push every other row off the screen.
const WIDEST_COLUMN = 60;

export function reportText({ task, root, items, faults }: Report): string {
  return toText([
    ...(task ? [`Task ${task.name}, with the outcomes ${task.outcomes.join(', ')}`] : []),
    'element' in root ? `Root element ${shown(root.element)}` : `Root type ${shown(root.type)}`,
    '',
    ...itemLines(items),
    '',
    ...faults.map(faultLine),
    `${counted(items.length, 'item')}, ${tallyOf(faults)}`,
  ]);
}

export function itemLines(items: readonly ListedItem[]): string[] {
  return aligned([['PATH', 'WIDGET', 'TYPE', 'NOTES'], ...items.map(cellsOf)]);
}

export function tallyOf(faults: readonly ListedFault[]): string {
  const counts = (['error', 'notice', 'warning'] as const).flatMap((severity) => {
    const { length } = faults.filter((fault) => fault.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  return counts.join(', ') || 'no faults';
}

function cellsOf(item: ListedItem): string[] {
  const notes = [
    item.required && 'required',
    item.readOnly && 'read-only',
    item.hidden && 'hidden',
    item.asksFor && `asks for "${item.asksFor}", which is not built in`,
    item.onlyIn && `only in ${item.onlyIn}`,
    item.sameAs && `parts as in ${item.sameAs}`,
  ];
  const widget = item.widget ?? `(${item.kind})`;
  return [item.path, widget, item.type ?? '', notes.filter(Boolean).join(', ')];
}

function aligned(rows: readonly string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row.map((cell, column) => cell.padEnd(Math.min(widths[column] ?? 0, WIDEST_COLUMN))).join('  '),
  );
}

// Editors and CI logs turn file:line into a link.
export function faultLine({ severity, location, line, path, message }: ListedFault): string {
  const where = [location, line].filter(Boolean).join(':');
  return [where, severity, path, message].filter(Boolean).join(': ');
}

function shown(name: string): string {
  return name.replace(/^\{\}/, '');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
