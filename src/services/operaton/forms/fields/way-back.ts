import { isBlank } from '../../../../xml/text.js';
import {
  canShow,
  entryFor,
  fingerprintOf,
  membersOf,
  rowsOf,
  shownText,
  type Entry,
} from './entries.js';
import { stepOf, type Field, type GroupField, type ListField, type ValueField } from './field.js';
import { isList, isObject, memberOf, type Json } from './json.js';
import { jsonFor } from './value-text.js';

export interface Occasion {
  /** An outcome also stores defaults, and what stands for a blank. */
  readonly isOutcome: boolean;
  readonly isConcealed: (path: string) => boolean;
  /** What a variable holds once the payload is stored. */
  readonly valueOf: (name: string) => Json;
  /** Throws unless the text at this path is of its type. */
  readonly check: (path: string) => void;
}

/** What to store for an entry. That is `old` itself where nothing is to change. */
export function jsonAfter(
  field: Field,
  entry: Entry,
  old: Json | undefined,
  path: string,
  occasion: Occasion,
): Json | undefined {
  if (field.kind === 'note' || field.isKept) return old;
  if (field.visible !== undefined && occasion.isConcealed(path)) {
    const isMade = occasion.isOutcome && field.kind === 'value' && field.isAlwaysMade;
    return isMade && old === undefined ? (field.initial ?? field.blank) : old;
  }
  if (field.kind === 'value') return valueAfter(field, entry, old, path, occasion);
  if (!canShow(field, old)) return old;
  return field.kind === 'list'
    ? listAfter(field, rowsOf(entry), old, path, occasion)
    : groupAfter(field, entry, old, path, occasion);
}

function valueAfter(
  field: ValueField,
  entry: Entry,
  old: Json | undefined,
  path: string,
  { isOutcome, check, valueOf }: Occasion,
): Json | undefined {
  if (field.fixed !== undefined) return isOutcome ? field.fixed : old;
  if (field.derive) return isOutcome ? field.derive(valueOf) : old;
  const shown = entryFor(field, old);
  const entered = field.readOnly === true && !field.compute ? shown : entry;
  // In a row the schema has the default, so a field that is left out shows that.
  const isPreset =
    entered === undefined && path.includes('[') && (old === undefined || shown !== undefined);
  const text =
    typeof entered === 'string' ? entered : isPreset ? shownText(field, field.initial) : undefined;
  const isAsShown = text === shown || (text === '' && shown === undefined && !isPlainText(field));
  if (isAsShown && (!isOutcome || (old !== undefined && shown === shownText(field, old))))
    return old;
  if (text === undefined || (isBlank(text) && !isPlainText(field)))
    return field.blank ?? (old === undefined ? field.blank : null);
  if (!isAsShown) check(path);
  return jsonFor(field, text);
}

function isPlainText({ type, options }: ValueField): boolean {
  return type === 'string' && !options;
}

function groupAfter(
  field: GroupField,
  entry: Entry,
  old: Json | undefined,
  path: string,
  occasion: Occasion,
): Json | undefined {
  const { members } = membersOf(entry) ?? {};
  if (!members && !field.required) return isObject(old) ? null : old;
  const changes = field.fields.flatMap((part) => {
    const before = memberOf(old, part.name);
    const within = `${path}/${stepOf(part.name)}`;
    const after = jsonAfter(part, members?.get(part.name), before, within, occasion);
    return after === undefined || after === before ? [] : [[part.name, after] as const];
  });
  return changes.length > 0 ? new Map([...(isObject(old) ? old : []), ...changes]) : old;
}

function listAfter(
  { row, initial }: ListField,
  rows: readonly Entry[],
  old: Json | undefined,
  path: string,
  occasion: Occasion,
): Json | undefined {
  const before = isList(old) ? old : [];
  const origins = row.kind === 'value' ? sameValues(row, rows, before) : namedRows(rows, before);
  const after = rows.map((entry, at) => {
    const origin = origins[at];
    if (row.kind === 'value' && origin !== undefined) return origin;
    const json = jsonAfter(row, entry, origin, `${path}[${at + 1}]`, occasion);
    return json !== undefined ? json : row.kind === 'group' ? new Map<string, Json>() : null;
  });
  const isSame = after.length === before.length && after.every((each, at) => each === before[at]);
  const isDue = occasion.isOutcome && !isList(old) && initial !== undefined;
  return isSame && !isDue ? old : after;
}

/** For each row, an entry that reads the same, which may be a null or a number in its own spelling. */
function sameValues(
  row: ValueField,
  rows: readonly Entry[],
  before: readonly Json[],
): (Json | undefined)[] {
  const take = pool(before, (each) => shownText(row, each) ?? '');
  return rows.map((text) => {
    const at = take(typeof text === 'string' ? text : '');
    return at === undefined ? undefined : before[at];
  });
}

/** For each row, the entry that it came from: by its content, or where that has changed, its place. */
function namedRows(rows: readonly Entry[], before: readonly Json[]): (Json | undefined)[] {
  const take = pool(before, fingerprintOf);
  const origins = rows.map((row) => membersOf(row)?.origin?.split(':') ?? []);
  const found = origins.map(([, fingerprint = '']) => take(fingerprint));
  const used = new Set(found);
  return origins.map(([place], at) => {
    const index = found[at] ?? Number(place) - 1;
    if (found[at] === undefined && used.has(index)) return undefined;
    used.add(index);
    return before[index];
  });
}

/** Gives the index of an entry with a key, each one once. */
function pool(
  entries: readonly Json[],
  keyOf: (entry: Json) => string,
): (key: string) => number | undefined {
  const indexes = new Map<string, number[]>();
  for (const [at, entry] of [...entries.entries()].reverse()) {
    const key = keyOf(entry);
    if (!indexes.get(key)?.push(at)) indexes.set(key, [at]);
  }
  return (key) => indexes.get(key)?.pop();
}
