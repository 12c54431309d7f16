import { escapeAttribute, styleOf } from '../../../../xml/escape.js';
import { FORBIDDEN_CHARACTER, remarksIn, textOf } from '../../../../xml/text.js';
import { sourceTextOf, type XmlElement } from '../../../../xml/tree.js';
import { stepOf, type Field, type GroupField, type ValueField } from './field.js';
import { isList, isObject, memberOf, writeJson, type Json } from './json.js';
import { textFor } from './value-text.js';

/** What a payload holds for a field: a text, the rows of a list, or the members of a group. */
export type Entry = string | undefined | readonly Entry[] | Members;

export interface Members {
  readonly members: ReadonlyMap<string, Entry>;
  /** For a row: which entry of the list it came from, so that what it does not show stays with it. */
  readonly origin?: string | undefined;
}

const ORIGIN = /^<\?row (\S+)\?>$/;
const STYLE = styleOf('');

export function rowsOf(entry: Entry): readonly Entry[] {
  return Array.isArray(entry) ? (entry as readonly Entry[]) : [];
}

export function membersOf(entry: Entry): Members | undefined {
  return typeof entry === 'object' && 'members' in entry ? entry : undefined;
}

/** Whether the field has the shape for the value. */
export function canShow(field: Field, json: Json | undefined): boolean {
  if (json === undefined || json === null || field.kind === 'note') return true;
  if (field.kind !== 'value') return field.kind === 'list' ? isList(json) : isObject(json);
  if (isWorkedOut(field)) return true;
  const text = textFor(field, json);
  return text !== undefined && !FORBIDDEN_CHARACTER.test(text);
}

/** What a field shows of a value, or of its default where there is none. */
export function entryFor(field: Field, json: Json | undefined): Entry {
  switch (field.kind) {
    case 'note':
      return undefined;
    case 'value':
      return shownText(field, json === undefined || isUnticked(field, json) ? field.initial : json);
    case 'group':
      return isObject(json) || field.required ? groupEntry(field, json) : undefined;
    case 'list': {
      const { row, initial = [] } = field;
      return (isList(json) ? json : initial).map((each, at) => {
        if (row.kind === 'value') return entryFor(row, each) ?? '';
        const hasOrigin = isList(json) && !field.isKept;
        const origin = hasOrigin ? `${at + 1}:${fingerprintOf(each)}` : undefined;
        return { ...groupEntry(row, each), origin };
      });
    }
  }
}

export function shownText(field: ValueField, json: Json | undefined): string | undefined {
  const text = !isWorkedOut(field) && canShow(field, json) ? textFor(field, json) : undefined;
  // An element that arrives empty would pass for a required text, and fail any other check.
  const { type, required, facets, patterns, options } = field;
  // So would a box that must be ticked, and is not yet.
  if (type === 'boolean' && patterns && text === 'false') return undefined;
  const takesEmpty = type === 'string' && !(required || facets || patterns || options);
  return text === '' && !takesEmpty ? undefined : text;
}

export function fingerprintOf(json: Json): string {
  const text = writeJson(json);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function writeEntry(field: Field, entry: Entry, step = stepOf(field.name)): string {
  if (entry === undefined || field.kind === 'note') return '';
  if (field.kind === 'list')
    return rowsOf(entry)
      .map((row) => writeEntry(field.row, row, step))
      .join('');
  return `<${step}>${contentFor(field, entry)}</${step}>`;
}

/** `elements` are all that have the field's name. */
export function readEntry(field: Field, elements: readonly XmlElement[]): Entry {
  const [element] = elements;
  if (field.kind === 'list') return elements.map((each) => readEntry(field.row, [each]));
  if (!element || field.kind === 'note') return undefined;
  if (field.kind === 'value')
    return field.type === 'xml' ? element.children.map(sourceTextOf).join('') : textOf(element);
  const byStep = new Map(field.fields.map(({ name }) => [stepOf(name), [] as XmlElement[]]));
  for (const child of element.children) byStep.get(child.local)?.push(child);
  const members = field.fields.map(
    (part) => [part.name, readEntry(part, byStep.get(stepOf(part.name)) ?? [])] as const,
  );
  const [origin] = remarksIn(element).flatMap((remark) => ORIGIN.exec(remark)?.[1] ?? []);
  return { members: new Map(members), origin };
}

export function escaped(text: string): string {
  return escapeAttribute(text, '"', STYLE).replaceAll('>', '&gt;');
}

/** Its value is the server's business, and is not in the payload. */
function isWorkedOut({ fixed, derive }: ValueField): boolean {
  return fixed !== undefined || derive !== undefined;
}

function isUnticked({ type, initial }: ValueField, json: Json): boolean {
  return type === 'boolean' && (json === null || json === '') && initial === false;
}

function groupEntry({ fields }: GroupField, json: Json | undefined): Members {
  return {
    members: new Map(fields.map((part) => [part.name, entryFor(part, memberOf(json, part.name))])),
  };
}

function contentFor(field: ValueField | GroupField, entry: Entry): string {
  if (field.kind === 'value') {
    const text = typeof entry === 'string' ? entry : '';
    return field.type === 'xml' ? text : escaped(text);
  }
  const { members, origin } = membersOf(entry) ?? {};
  const parts = field.fields.map((part) => writeEntry(part, members?.get(part.name)));
  return (origin === undefined ? '' : `<?row ${origin}?>`) + parts.join('');
}
