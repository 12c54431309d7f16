import type { Option } from './field.js';
import { isList, isObject, memberOf, scalarText, type Json } from './json.js';
import { optionText } from './value-text.js';

/** From a list of values, or of objects with a `value` and a `label`. */
export function optionsIn(json: Json | undefined): Option[] {
  const options = (isList(json) ? json : []).flatMap((entry): Option[] => {
    const value = isObject(entry) ? entry.get('value') : entry;
    if (value === undefined || value === null) return [];
    const label = scalarText(memberOf(entry, 'label')) || undefined;
    return [
      { value: optionText(value), label, json: typeof value === 'string' ? undefined : value },
    ];
  });
  return distinct(options);
}

/** Each value once. An empty one is what a field has before anything is chosen. */
export function distinct<T extends Option>(options: readonly T[]): T[] {
  const given = options.filter(({ value }) => value !== '');
  return [...new Map(given.map((each) => [each.value, each])).values()];
}
