import type { LayoutEntry, Rule } from '../../../../rules/rule.js';
import type { TaskNotice } from '../../../../task/task.js';
import { NAME_PART, NCNAME } from '../../../../xml/names.js';
import type { Json } from './json.js';

export const PLAIN_TYPES = [
  'String',
  'Boolean',
  'Short',
  'Integer',
  'Long',
  'Double',
  'Date',
] as const;

export type PlainType = (typeof PLAIN_TYPES)[number];

/** A constant, or an expression from the root in which `line[*]` is the field's own row. */
export type Condition = boolean | string;

/** What every kind of form is translated to. */
export interface FormFields {
  readonly fields: readonly Field[];
  readonly layout?: readonly LayoutEntry[] | undefined;
  readonly notices: readonly TaskNotice[];
}

export type Field = ValueField | GroupField | ListField | NoteField;

interface Named {
  /** That of a variable, or of a member of the JSON around it. */
  readonly name: string;
  readonly label?: string | undefined;
  readonly help?: string | undefined;
  readonly required?: Condition | undefined;
  readonly readOnly?: Condition | undefined;
  readonly visible?: Condition | undefined;
  /** It is only there for expressions or for the process, and never shown. */
  readonly isHidden?: boolean | undefined;
  /** It is never written. */
  readonly isKept?: boolean | undefined;
}

export type ValueType =
  | 'string'
  | 'boolean'
  | 'short'
  | 'int'
  | 'long'
  | 'integer'
  | 'decimal'
  | 'double'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'email'
  | 'phone'
  | 'choices'
  | 'file'
  | 'xml';

export interface Option {
  readonly value: string;
  readonly label?: string | undefined;
  /** What is stored for it, where that is not its text. */
  readonly json?: Json | undefined;
}

export type Facets = Partial<
  Record<`${'min' | 'max'}${'Inclusive' | 'Exclusive' | 'Length'}` | 'fractionDigits', string>
>;

export interface ValueField extends Named {
  readonly kind: 'value';
  readonly type: ValueType;
  readonly facets?: Facets | undefined;
  /** In XSD's syntax. All must match. */
  readonly patterns?: readonly string[] | undefined;
  readonly checks?: readonly Pick<Rule, 'is' | 'check' | 'message'>[] | undefined;
  readonly options?: readonly Option[] | undefined;
  /** The options come from the variables, or a value that they lack may stay. */
  readonly hasLooseOptions?: boolean | undefined;
  /** An expression for the options that are offered at present. */
  readonly offered?: string | undefined;
  readonly compute?: string | undefined;
  /** What an outcome stores, whatever there was and whatever is entered. */
  readonly fixed?: Json | undefined;
  /** Works out what an outcome stores, from the other variables as the outcome leaves them. */
  readonly derive?: ((valueOf: (name: string) => Json) => Json | undefined) | undefined;
  readonly widget?: 'text' | 'radio' | undefined;
  readonly isWide?: boolean | undefined;
  /** What it shows while its variable or member does not exist. */
  readonly initial?: Json | undefined;
  /** What it stores when it is left blank. With none, it creates nothing. */
  readonly blank?: Json | undefined;
  /** What it stores for its text, where that is not the usual for its type. */
  readonly write?: ((text: string) => Json) | undefined;
  /** The type of its variable. With none, the variable and the value decide. */
  readonly stored?: PlainType | 'File' | 'Bytes' | undefined;
  /** The variable whose type a new list of choices takes. */
  readonly typedLike?: string | undefined;
  /** What `submit-form` calls it, where that is not its name. */
  readonly id?: string | undefined;
  /** An outcome creates its variable even while it is not shown. */
  readonly isAlwaysMade?: boolean | undefined;
  /** The engine wants it with each outcome, changed or not. */
  readonly isAlwaysSent?: boolean | undefined;
}

export interface GroupField extends Named {
  readonly kind: 'group';
  readonly fields: readonly Field[];
  readonly layout?: readonly LayoutEntry[] | undefined;
}

export interface ListField extends Named {
  readonly kind: 'list';
  /** Its name is not used. */
  readonly row: ValueField | GroupField;
  /** Rows cannot be added or removed, and there are this many. */
  readonly count?: number | undefined;
  /** The rows that it shows while its variable or member does not exist. */
  readonly initial?: readonly Json[] | undefined;
}

export interface NoteField extends Named {
  readonly kind: 'note';
  /** Markdown, as docs/rules.md describes it. */
  readonly text: string;
}

export const MUST_BE_TICKED = { type: 'boolean', required: true, patterns: ['true|1'] } as const;

const NAME = new RegExp(`^${NCNAME}$`, 'u');
const UNFIT = new RegExp(`[^${NAME_PART}]`, 'gu');

/** The step of a path. A character that XML does not allow is spelt out, as in `first_x0020_name`. */
export function stepOf(name: string): string {
  if (NAME.test(name)) return name;
  const step = name.replace(UNFIT, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `_x${code.padStart(4, '0')}_`;
  });
  return NAME.test(step) ? step : `_x_${step}`;
}

export function noteName(number: number): string {
  return `_note-${number}`;
}

/** The fields inside a group, or inside each row of a list. */
export function partsOf(field: Field): readonly Field[] {
  if (field.kind === 'list') return partsOf(field.row);
  return field.kind === 'group' ? field.fields : [];
}

/** Every field at any depth, with its path. */
export function allFields(fields: readonly Field[], prefix = ''): [string, Field][] {
  return fields.flatMap((field): [string, Field][] => {
    const path = prefix + stepOf(field.name);
    const within = `${path}${field.kind === 'list' ? '[*]' : ''}/`;
    return [[path, field], ...allFields(partsOf(field), within)];
  });
}
