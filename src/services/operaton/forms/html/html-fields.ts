import type { TaskNotice } from '../../../../task/task.js';
import { notice } from '../../../shared/notice.js';
import { noteName, PLAIN_TYPES, stepOf, type Field, type FormFields } from '../fields/field.js';
import { fieldOfVariable } from '../fields/infer-field.js';
import { layoutOfRows, type Cell } from '../fields/rows.js';
import { isFile, isPlain } from '../fields/variables.js';
import type { Holdings } from '../holdings.js';
import { limitsOf, optionsOf, traitsOf } from './control-traits.js';
import type { Control } from './control.js';
import type { HtmlForm } from './read-html-form.js';

const UNAPPLIED = ['ng-if', 'ng-show', 'ng-hide', 'ng-repeat', 'ng-options', 'ng-click'];
/** An expression of AngularJS, as it stands in Markdown. */
const INSERT = /\\\{\\\{(.*?)\\\}\\\}/g;
const CONSTANT = /^(?:true|false)$/;

export function htmlFields({ parts }: HtmlForm, holdings: Holdings): FormFields {
  const notices: TaskNotice[] = [];
  const omit = (name: string): void => void notices.push(notice('partNotShown', { name }));
  const fields = new Map<string, Field>();
  const rows = new Map<object, Cell[]>();
  const controls = parts.filter((part) => typeof part !== 'string');
  const add = (field: Field, row: object = field): void => {
    fields.set(field.name, field);
    if (!field.isHidden) rows.set(row, [...(rows.get(row) ?? []), { entry: stepOf(field.name) }]);
  };
  for (const part of parts) {
    if (typeof part === 'string') {
      for (const [insert] of part.matchAll(INSERT)) omit(insert.replaceAll('\\', ''));
      add({ kind: 'note', name: noteName(fields.size + 1), text: part.replace(INSERT, '…') });
      continue;
    }
    const name = variableOf(part);
    if (!name && part.type !== 'hidden')
      omit(part.label ?? part.attributes.get('name') ?? part.type);
    if (!name || fields.has(name)) continue;
    const same = controls.filter((each) => variableOf(each) === name);
    // A file may have a link to download it, and an input to replace it.
    const main = same.find(({ type }) => type !== 'a') ?? part;
    add(fieldOf(name, main, same, holdings, notices), part.row);
  }
  return { fields: [...fields.values()], layout: layoutOfRows([...rows.values()]), notices };
}

function variableOf({ attributes }: Control): string | undefined {
  return attributes.get('cam-variable-name') || attributes.get('cam-file-download');
}

function fieldOf(
  name: string,
  control: Control,
  same: readonly Control[],
  holdings: Holdings,
  notices: TaskNotice[],
): Field {
  const { attributes, type } = control;
  const [caption, placeholder] = [
    type === 'radio' ? control.heading : control.label,
    attributes.get('placeholder'),
  ];
  const label =
    (caption ?? attributes.get('aria-label') ?? placeholder)?.replace(/\s*[:*]+$/, '') || undefined;
  const ignore = (setting: string): void => {
    const source = `${setting}: ${attributes.get(setting) ?? ''}`;
    notices.push(notice('settingIgnored', { name: label ?? name, source }));
  };
  UNAPPLIED.filter((each) => attributes.has(each)).forEach(ignore);
  if (!CONSTANT.test(attributes.get('ng-required') ?? 'false')) ignore('ng-required');
  const locks = ['ng-readonly', 'ng-disabled'].flatMap(
    (each) => attributes.get(each)?.trim() ?? [],
  );
  for (const source of locks.filter((each) => !CONSTANT.test(each)))
    notices.push(notice('fieldLocked', { name: label ?? name, source }));
  const isLocked =
    /^(?:a|span|div|p|td)$/.test(type) ||
    ['readonly', 'disabled'].some((each) => attributes.has(each)) ||
    locks.some((each) => each !== 'false');
  const isHidden = type === 'hidden' || attributes.has('hidden');
  const isAsked = same.some(
    (each) => each.attributes.has('required') || each.attributes.get('ng-required') === 'true',
  );
  const required = isAsked && !isLocked && !isHidden;
  const help = control.help ?? (caption && placeholder !== caption ? placeholder : undefined);
  const common = { name, label, help, readOnly: isLocked || isHidden, isKept: isLocked, isHidden };

  const [variable, json] = [holdings.variables.get(name), holdings.get(name)];
  const own = variable && json !== undefined ? fieldOfVariable(name, variable, json) : undefined;
  const isWhole =
    own && (own.kind !== 'value' || own.type === 'xml') && !attributes.has('multiple');
  if (isWhole) return { ...own, ...common };
  const declared = [...PLAIN_TYPES, 'File', 'Bytes'].find(
    (each) => each.toLowerCase() === attributes.get('cam-variable-type')?.toLowerCase(),
  );
  // A variable that exists keeps its type, whatever the form says.
  const stored = isPlain(variable?.type) || isFile(variable?.type) ? variable?.type : declared;
  const traits = traitsOf(control, stored, optionsOf(control, same, holdings, ignore), required);
  const limits = isLocked || traits.options ? {} : limitsOf(control, traits, ignore);
  const hasLooseOptions = isLocked || attributes.has('cam-choices');
  return { kind: 'value', required, hasLooseOptions, ...traits, ...limits, ...common };
}
