import type { TaskNotice } from '../../../../task/task.js';
import { notice } from '../../../shared/notice.js';
import { anyOf } from '../fields/conditions.js';
import { noteName, PLAIN_TYPES, stepOf, type Field, type FormFields } from '../fields/field.js';
import { fieldOfVariable } from '../fields/infer-field.js';
import { layoutOfRows, type Cell } from '../fields/rows.js';
import { isFile, isPlain } from '../fields/variables.js';
import type { Holdings } from '../holdings.js';
import { AngularScope } from './angular-scope.js';
import { limitsOf, optionsOf, traitsOf } from './control-traits.js';
import { variableOf, type Control } from './control.js';
import type { HtmlForm } from './read-html-form.js';

const UNAPPLIED = ['ng-repeat', 'ng-options', 'ng-click'];
/** An expression of AngularJS, as it stands in Markdown. */
const INSERT = /\\\{\\\{(.*?)\\\}\\\}/g;

export function htmlFields({ parts }: HtmlForm, holdings: Holdings): FormFields {
  const notices: TaskNotice[] = [];
  const omit = (name: string): void => void notices.push(notice('partNotShown', { name }));
  const fields = new Map<string, Field>();
  const rows = new Map<object, Cell[]>();
  const controls = parts.filter((part) => 'attributes' in part);
  const scope = new AngularScope(controls, notices);
  const add = (field: Field, row: object = field): void => {
    fields.set(field.name, field);
    if (!field.isHidden) rows.set(row, [...(rows.get(row) ?? []), { entry: stepOf(field.name) }]);
  };
  for (const part of parts) {
    if ('markdown' in part) {
      const text = part.markdown.replace(INSERT, (_, escaped: string) => {
        const source = escaped.replaceAll('\\', '');
        const value = scope.value(source);
        if (value === undefined) omit(`{{${source}}}`);
        return value === undefined ? '…' : `{{${value}}}`;
      });
      const visible = scope.visible(
        [part.guards],
        part.markdown
          .replace(/[\\#*]/g, '')
          .trim()
          .slice(0, 40),
      );
      add({ kind: 'note', name: noteName(fields.size + 1), text, visible });
      continue;
    }
    const name = variableOf(part);
    if (!name && !part.attributes.has('hidden') && part.type !== 'hidden')
      omit(part.label ?? part.attributes.get('name') ?? part.type);
    if (!name || fields.has(name)) continue;
    const same = controls.filter((each) => variableOf(each) === name);
    // A variable may be shown by one control, such as a file's link, and changed by another.
    const main =
      same.find((each) => !isShut(each) && !isUnseen(each)) ??
      same.find((each) => !isUnseen(each)) ??
      part;
    add(fieldOf(name, main, same, holdings, scope), part.row);
  }
  return { fields: [...fields.values()], layout: layoutOfRows([...rows.values()]), notices };
}

function isShut({ type, attributes }: Control): boolean {
  return (
    /^(?:a|span|div|p|td)$/.test(type) || attributes.has('readonly') || attributes.has('disabled')
  );
}

function isUnseen({ type, attributes }: Control): boolean {
  return type === 'hidden' || attributes.has('hidden');
}

function captionsOf({
  type,
  heading,
  label,
  help,
  addons,
  attributes,
}: Control): Pick<Field, 'label' | 'help'> {
  const tidy = (text: string | undefined): string | undefined =>
    text?.replace(/[\s:*]+$/, '') || undefined;
  const [own, placeholder] = [
    (type === 'radio' ? heading : label) ?? attributes.get('aria-label'),
    attributes.get('placeholder'),
  ];
  // With no label, an addon that is more than a unit stands in for one.
  const caption = own ?? addons.find((each) => /\p{L}{4}/u.test(each));
  const [main, units] = [tidy(caption ?? placeholder), addons.filter((each) => each !== caption)];
  return {
    label: main && units.length > 0 ? `${main} (${units.join(' ')})` : main,
    help: help ?? (caption && placeholder !== caption ? placeholder : undefined),
  };
}

function fieldOf(
  name: string,
  control: Control,
  same: readonly Control[],
  holdings: Holdings,
  scope: AngularScope,
): Field {
  const { attributes } = control;
  const { label, help } = captionsOf(control);
  const title = label ?? name;
  const ignore = (setting: string): void =>
    scope.ignore(title, setting, attributes.get(setting) ?? '');
  UNAPPLIED.filter((each) => attributes.has(each)).forEach(ignore);
  const lock = isShut(control) || scope.lock(control, title);
  const [isLocked, isHidden] = [lock === true, isUnseen(control)];
  const asked = anyOf(...same.map((each) => scope.required(each, title)));
  const required = !isLocked && !isHidden && asked;
  const shown = same.filter((each) => !isUnseen(each)).map(({ guards }) => guards);
  const visible = isHidden ? undefined : scope.visible(shown, title);
  // Tasklist sends the value that a locked control comes with.
  const isKept = isLocked && (holdings.variables.has(name) || !attributes.get('value'));
  const common = { name, label, help, visible, readOnly: isHidden || lock, isKept, isHidden };

  const [variable, json] = [holdings.variables.get(name), holdings.get(name)];
  const own = variable && json !== undefined ? fieldOfVariable(name, variable, json) : undefined;
  const isWhole =
    own && (own.kind !== 'value' || own.type === 'xml') && !attributes.has('multiple');
  if (isWhole) return { ...own, ...common };
  const typeName = attributes.get('cam-variable-type')?.toLowerCase().replace('float', 'double');
  const declared = [...PLAIN_TYPES, 'File', 'Bytes'].find(
    (each) => each.toLowerCase() === typeName,
  );
  // A variable that exists keeps its type, whatever the form says.
  const stored = isPlain(variable?.type) || isFile(variable?.type) ? variable?.type : declared;
  const traits = traitsOf(
    control,
    stored,
    optionsOf(control, same, holdings, ignore),
    required === true,
  );
  const limits = isLocked || traits.options ? {} : limitsOf(control, traits, ignore);
  const hasLooseOptions = isLocked || attributes.has('cam-choices');
  return {
    kind: 'value',
    required,
    hasLooseOptions,
    isAlwaysMade: true,
    ...traits,
    ...limits,
    ...common,
  };
}
