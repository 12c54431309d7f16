import { compileExpression } from '../../../../rules/expression/evaluate.js';
import { nodesOf } from '../../../../rules/expression/parse-expression.js';
import type { LayoutEntry, Rule, RuleSet } from '../../../../rules/rule.js';
import { allOf, not } from './conditions.js';
import { allFields, type Condition, type Field, type FormFields } from './field.js';
import type { ValueField } from './field.js';
import { tokenOf } from './value-text.js';
import { isEnumerated, isMandatory } from './write-schema.js';

const TEXT_OR_OWN_ROW = /'(?:[^']|'')*'|([^\s(),']+\[\*\])(\/[^\s(),']+)?/g;
const PLACEHOLDER = /\{\{(?:'[^']*'|[^'}])*\}\}/g;

/** Undefined for a form that needs none. They use nothing that the first release did not know. */
export function writeRules({ fields, layout }: FormFields): RuleSet | undefined {
  const all = allFields(fields);
  const isCircular = circlesAmong(all);
  const rules = all.flatMap(([path, field]) => rulesOf(path, field, isCircular(path)));
  const layouts = all.flatMap(([path, field]): [string, readonly LayoutEntry[]][] => {
    const group = field.kind === 'list' ? field.row : field;
    if (group.kind !== 'group' || !group.layout) return [];
    return [[field.kind === 'list' ? `${path}[*]` : path, group.layout]];
  });
  if (layout) layouts.unshift(['.', layout]);
  if (rules.length + layouts.length === 0) return undefined;
  // The author of a form has put on top what belongs there.
  return { version: 1, rules, layout: Object.fromEntries(layouts), ...(layout && { summary: [] }) };
}

/** The text of each note. It is kept out of the schema, since it may quote the variables. */
export function writeLabels({ fields }: FormFields): Record<string, string> | undefined {
  const labels = allFields(fields).flatMap(([path, field]): [string, string][] => {
    if (field.kind !== 'note') return [];
    const text = field.text.replace(
      PLACEHOLDER,
      (placeholder) => `{{${seenFrom(path, placeholder.slice(2, -2))}}}`,
    );
    return [[`${field.name}.help`, text]];
  });
  return labels.length > 0 ? Object.fromEntries(labels) : undefined;
}

export function lockedPaths({ fields }: FormFields): string[] {
  const isLocked = (field: Field): boolean =>
    field.readOnly === true ||
    field.kind === 'note' ||
    (field.kind === 'list' && field.count === 0);
  return allFields(fields).flatMap(([path, field]) => (isLocked(field) ? path : []));
}

function rulesOf(path: string, field: Field, isCircular: boolean): Rule[] {
  const { visible = true, readOnly = false, required = false } = field;
  const asked = field.kind === 'value' && !isMandatory(field);
  const effects: Record<string, Condition> = {
    // `visible` changes what other rules read, so it cannot depend on itself.
    [isCircular ? 'hidden' : 'visible']: isCircular ? not(visible) : visible,
    readOnly: readOnly === true ? false : readOnly,
    required: asked && allOf(required, not(readOnly), isCircular ? visible : true),
  };
  const given = Object.entries(effects).filter(([key, value]) => value !== (key === 'visible'));
  const rules: Rule[] = [
    ...given.map(([key, value]) => ({ [key]: value })),
    ...(field.kind === 'value' ? valueRules(field) : []),
  ];
  return rules.map((rule) => {
    const entries = Object.entries(rule).map(([key, value]: [string, unknown]) => {
      const isExpression = typeof value === 'string' && key !== 'message';
      return [key, isExpression ? seenFrom(path, value) : value] as const;
    });
    return { path, ...Object.fromEntries(entries) };
  });
}

function valueRules(field: ValueField): Rule[] {
  const { type, options, offered, compute, checks = [] } = field;
  const listed = options?.map(({ value, label }) => {
    const text = type === 'choices' ? tokenOf(value) : value;
    return (label ?? value) === text ? text : { value: text, label: label ?? value };
  });
  return [
    ...(offered
      ? [{ options: offered }]
      : listed && !isEnumerated(field)
        ? [{ options: listed }]
        : []),
    ...(compute ? [{ compute }] : []),
    ...checks,
  ];
}

/** Turns the paths in a field's own row into relative ones. */
function seenFrom(path: string, expression: string): string {
  return expression.replace(TEXT_OR_OWN_ROW, (text, row: string | undefined, rest: string = '') => {
    if (row === undefined) return text;
    const climbs = path.split('/').length - row.split('/').length;
    return Array.from({ length: climbs }, () => '..').join('/') + rest;
  });
}

/** Tells the paths whose visibility depends on themselves, through other fields or directly. */
function circlesAmong(all: readonly [string, Field][]): (path: string) => boolean {
  const bare = (path: string): string => path.replace(/\[[^\]]*\]/g, '');
  const reads = new Map(
    all.flatMap(([path, field]) => {
      const sources = [field.visible, field.kind === 'value' && field.compute];
      const paths = sources
        .flatMap((each) => (typeof each === 'string' ? nodesOf(compileExpression(each)) : []))
        .flatMap((node) => (node.kind === 'path' ? bare(node.text) : []));
      return paths.length > 0 ? [[bare(path), paths] as const] : [];
    }),
  );
  return (path) => {
    const reached = new Set(reads.get(bare(path)));
    for (const each of reached)
      for (const [other, paths] of reads)
        if (`${each}/`.startsWith(`${other}/`)) paths.forEach((next) => reached.add(next));
    return [...reached].some((each) => `${each}/`.startsWith(`${bare(path)}/`));
  };
}
