import type { StandardSchemaV1 } from '@standard-schema/spec';
import { joinPath, parsePath, ROOT_PATH } from '../payload/paths/path.js';
import type { OpenPayload } from '../payload/payload.js';

/** Values by name or by path. A list is an array, and `#text` is the value of what has attributes. */
export interface Values {
  readonly [name: string]: Value;
}

type Value = string | number | bigint | boolean | null | undefined | Values | readonly Value[];
type Key = string | number;

const TEXT = '#text';

/** Fills a new payload. Gives what could not go in, so that no value is dropped unsaid. */
export function setValues(payload: OpenPayload, values: object): StandardSchemaV1.Issue[] {
  const { maxDepth } = payload.root.state.settings.limits;
  const issues: StandardSchemaV1.Issue[] = [];
  const set: { path: string; keys: Key[] }[] = [];

  function visit(value: unknown, path: string, keys: Key[]): void {
    if (value === undefined || value === null) return;
    if (keys.length > maxDepth) throw new RangeError('The values are nested too deeply.');
    if (Array.isArray(value)) {
      for (const [at, row] of value.entries()) attempt(row, `${path}[${at + 1}]`, [...keys, at]);
    } else if (isRecord(value)) {
      for (const [name, part] of Object.entries(value))
        attempt(part, name === TEXT ? path : joinPath(path, name), [...keys, name]);
    } else {
      const text = textOf(value);
      payload.setValue(path, text);
      if (text !== '') set.push({ path, keys });
    }
  }

  function attempt(value: unknown, path: string, keys: Key[]): void {
    try {
      visit(value, path, keys);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      issues.push({ message: error.message, path: keys });
    }
  }

  attempt(values, ROOT_PATH, []);
  // Setting one branch of a choice puts the other away.
  for (const { path, keys } of set)
    if (payload.getValue(path) === undefined)
      issues.push({ message: `"${path}" cannot be given with the other values.`, path: keys });
  return issues;
}

/** The keys that lead to a path in the input: the path itself if that is a key, or else its steps. */
export function keysOf(path: string, input: unknown): Key[] {
  if (isRecord(input) && Object.hasOwn(input, path)) return [path];
  const keys = (parsePath(path) ?? []).flatMap(({ name, index }): Key[] => {
    if (name.startsWith('#')) return [];
    return typeof index === 'number' ? [name, index - 1] : [name];
  });
  const end = keys.reduce<unknown>(
    (value, key) => (isRecord(value) || Array.isArray(value) ? Reflect.get(value, key) : undefined),
    input,
  );
  return isRecord(end) && TEXT in end ? [...keys, TEXT] : keys;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function textOf(value: unknown): string {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  throw new RangeError('Expected text, a number or a boolean.');
}
