import { directionOf } from '../i18n/direction.js';
import { translator, type Translate } from '../i18n/messages.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { valueText } from '../payload/text/value-text.js';
import { labelFor } from '../payload/text/wording.js';
import type { ApplyRulesOptions } from '../rules/apply-rules.js';
import { isWebLink } from '../rules/conventions/formats.js';
import { collapse, deepTextOf, isBlank } from '../xml/text.js';
import type { Schema } from '../xsd/schema.js';
import { ElementItem } from '../payload/items/element-item.js';
import { judgingOf, openRuled } from '../task-payload/open-task.js';
import { factsOf, processLabel, stateLabel } from './task-wording.js';
import type { Task } from '../task/task.js';

export interface TaskHtmlOptions extends Pick<
  ApplyRulesOptions,
  'rules' | 'user' | 'locale' | 'messages' | 'labels'
> {
  /** Adds a link to the task's page. */
  readonly url?: string | undefined;
  /** For the task's own dates. The default is UTC. Dates in the payload are never moved. */
  readonly timeZone?: string | undefined;
}

// Mail programs drop style sheets and know little layout but tables.
const STYLE = {
  page: 'font-family:Arial,sans-serif;font-size:14px;line-height:1.45;color:#1b2430;background:#fff;word-break:break-word',
  table: 'border-collapse:collapse;margin:12px 0',
  cell: 'padding:3px 16px 3px 0;text-align:start;vertical-align:top',
  label: 'color:#566273;font-weight:normal',
  title: 'padding-top:12px;border-bottom:1px solid #dfe4eb',
};
const INDENT = 12;

/**
 * A task as plain HTML with inline styles and no controls, for a notification mail. It shows what
 * the task's user would see, so get the task as the recipient.
 *
 * @example
 * const html = renderTaskHtml(task, await service.getSchema(task), { locale: 'de', messages: de });
 */
export function renderTaskHtml(task: Task, schema: Schema, options: TaskHtmlOptions = {}): string {
  const { locale, messages, labels, url, timeZone = 'UTC' } = options;
  const { title, definition, process = definition.process } = task;
  const t = translator(messages, locale, [definition.labels, labels]);
  const judging = { ...judgingOf(task, options), readOnly: true };
  const { root } = openRuled(task, schema, task.payload, judging).payload;
  const facts = factsOf(task, t, new Date(), timeZone).map(({ label, text, isOverdue }) =>
    valueRow(label, isOverdue ? `${text} (${t('overdue')})` : text, 0),
  );
  const rows =
    root.kind === 'value' ? rowsOf(root, t, 0) : root.parts.flatMap((part) => rowsOf(part, t, 0));
  return [
    `<div lang="${t.locale}" dir="${directionOf(t.locale)}" style="${STYLE.page}">`,
    process && `<p style="margin:0;${STYLE.label}">${escape(processLabel(process, t))}</p>`,
    `<h2 style="margin:0;font-size:20px">${escape(title)}</h2>`,
    table([valueRow(t('state'), stateLabel(task, t), 0), ...facts]),
    rows.length > 0 && table(rows),
    url && isWebLink(url) && `<p><a href="${escape(url)}">${escape(t('openTask'))}</a></p>`,
    '</div>',
  ]
    .filter(Boolean)
    .join('\n');
}

function rowsOf(item: Item, t: Translate, depth: number, rowLabel?: string): string[] {
  if (item.concealed || !item.filled) return [];
  if (item.kind === 'repeat') {
    const nameOf = (row: Item, at: number): string =>
      item.parts.length > 1
        ? t('row', { label: labelFor(row, t), number: at + 1 })
        : labelFor(row, t);
    return item.parts.flatMap((row, at) => rowsOf(row, t, depth, nameOf(row, at)));
  }
  if (!(item instanceof NamedItem)) return item.parts.flatMap((part) => rowsOf(part, t, depth));
  const label = rowLabel ?? labelFor(item, t);
  const inside = item.parts.flatMap((part) => rowsOf(part, t, depth + 1));
  if (item.kind === 'value') {
    const text = item.access?.own === 'none' ? '' : valueText(item, t);
    return [valueRow(label, text, depth), ...inside];
  }
  if (item instanceof ElementItem && item.nil) return [valueRow(label, t('noValue'), depth)];
  if (item.parts.length === 0) return [valueRow(label, t('yes'), depth)];
  const prose = proseOf(item);
  if (prose) inside.unshift(valueRow(t('ownText'), prose, depth + 1));
  const style = `${STYLE.cell};${STYLE.title};padding-left:${depth * INDENT}px`;
  return inside.length > 0
    ? [`<tr><th colspan="2" style="${style}">${escape(label)}</th></tr>`, ...inside]
    : [];
}

/** Mixed content as it reads, unless that would show a part that is not to be seen. */
function proseOf(item: NamedItem): string {
  const conceals = (each: Item): boolean =>
    each.concealed || (each.filled && each.parts.some(conceals));
  if (isBlank(item.text ?? '') || item.access?.own === 'none') return '';
  const source = item instanceof ElementItem && !conceals(item) ? item.source : undefined;
  return collapse(source ? deepTextOf(source) : (item.text ?? ''));
}

function valueRow(label: string, text: string, depth: number): string {
  const head = `<th scope="row" style="${STYLE.cell};${STYLE.label};padding-left:${depth * INDENT}px">`;
  const value = escape(text).replace(/\r?\n/g, '<br>');
  return `<tr>${head}${escape(label)}</th><td style="${STYLE.cell}">${value}</td></tr>`;
}

function table(rows: readonly string[]): string {
  return `<table style="${STYLE.table}">\n${rows.join('\n')}\n</table>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
