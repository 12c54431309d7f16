import type { Translate } from '../i18n/messages.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { fieldText } from '../presentation/field-text.js';
import type { FieldNode, Plan, PlanNode, TableNode } from '../presentation/plan.js';
import { factSuffix, factText } from '../presentation/summary/fact-text.js';
import { childrenOf, titleOf } from '../presentation/walk.js';
import { collapse, deepTextOf, isBlank } from '../xml/text.js';
import { grid, lines, section, type Line } from './mail-markup.js';
import { noteHtml } from './note-html.js';

/** Markup, or a line that will share a table with its neighbours. */
type Block = string | Line;

/** A page's plan as HTML. A mail cannot fold, so it shows all that is not concealed. */
export function planHtml(plan: Plan, t: Translate): string {
  const facts = plan
    .summary()
    .filter(({ item }) => isReadable(item))
    .map((fact): Line => [fact.label, `${factText(fact, t)} ${factSuffix(fact, t)}`.trim()]);
  const summary = facts.length > 0 ? [lines(facts, true)] : [];
  return joined([...summary, ...blocksOf(plan.root, 0, t)]);
}

function blocksOf(node: PlanNode, depth: number, t: Translate): Block[] {
  if (node.kind === 'note') return node.item.concealed ? [] : [noteHtml(node.item, depth, t)];
  if ('item' in node && !isThere(node.item)) return [];
  switch (node.kind) {
    case 'field':
      return [
        [node.label, fieldText(node, t)],
        ...node.content().flatMap((part) => blocksOf(part, depth, t)),
      ];
    case 'marker':
      return [[node.label, t('yes')]];
    case 'blank':
      return [[node.label, t('none')]];
    default: {
      const title = titleOf(node);
      const within = title ? depth + 1 : depth;
      const inside = node.kind === 'table' ? tableOf(node, within, t) : contentOf(node, within, t);
      return title && inside.length > 0 ? [section(title, depth, joined(inside))] : inside;
    }
  }
}

function contentOf(node: PlanNode, depth: number, t: Translate): Block[] {
  const parts = childrenOf(node).flatMap((part) => blocksOf(part, depth, t));
  if (node.kind !== 'section' || !(node.item instanceof ElementItem)) return parts;
  if (node.item.nil) return [[node.label, t('noValue')], ...parts];
  const prose = proseOf(node.item);
  return prose ? [[t('ownText'), prose], ...parts] : parts;
}

function tableOf(node: TableNode, depth: number, t: Translate): Block[] {
  const rows = node
    .rows()
    .flatMap((row, index) => (isThere(row) ? { ...node.rowOf(row, index), index } : []));
  const isShown = (cell: FieldNode | undefined): cell is FieldNode => !!cell && isThere(cell.item);
  const columns = node.columns.flatMap(({ label, holds }, at) => {
    const isNumber = holds === 'number' || holds === 'amount';
    return rows.some(({ cells }) => isShown(cells[at])) ? { label, isNumber, at } : [];
  });
  if (columns.length === 0) return rows.flatMap((row) => blocksOf(row, depth, t));
  const body = rows.map(({ cells, rest, index }) => ({
    heading: node.isNumbered ? '' : String(index + 1),
    cells: columns.map(({ at }) => (isShown(cells[at]) ? fieldText(cells[at], t) : '')),
    rest: joined(contentOf(rest, depth, t)),
  }));
  return [grid(columns, body)];
}

function joined(blocks: readonly Block[]): string {
  const runs: (string | Line[])[] = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (typeof block === 'string') runs.push(block);
    else if (Array.isArray(last)) last.push(block);
    else runs.push([block]);
  }
  return runs.map((run) => (typeof run === 'string' ? run : lines(run))).join('\n');
}

function isThere(item: Item): boolean {
  return !item.concealed && (item.filled || (!!item.ruling.computed && item.active));
}

function isReadable(item: FieldNode['item']): boolean {
  return !item.concealed && item.access?.own !== 'none' && !!item.value?.trim();
}

/** Mixed content as it reads, unless that would show a part that is not to be seen. */
function proseOf(item: ElementItem): string {
  const conceals = (each: Item): boolean =>
    each.concealed || (each.filled && each.parts.some(conceals));
  if (isBlank(item.text ?? '') || item.access?.own === 'none') return '';
  const source = !conceals(item) ? item.source : undefined;
  return collapse(source ? deepTextOf(source) : (item.text ?? ''));
}
