import { isCurrencyCode } from '../../entry/currency.js';
import type { NamedItem } from '../../payload/items/named-item.js';

const ENDS_IN_A_WORD = /^(.*\d\)?)\s+(\p{L}\S*)$/u;

export interface Measure {
  /** What is left to be read as the number. */
  readonly text: string;
  /** For a unit that was blank. */
  readonly unit?: string | undefined;
}

/**
 * Parts a pasted number from its unit, as in "3 kg". `usual` are the units in its column. Where they
 * agree, a required unit that is blank follows them: fifty amounts must not want fifty currencies.
 */
export function measureOf(text: string, unit: NamedItem, usual: ReadonlySet<string>): Measure {
  const [, number = '', word = ''] = ENDS_IN_A_WORD.exec(text.trim()) ?? [];
  if (unit.text || unit.readOnly) return { text: word && word === unit.text ? number : text };
  const isUnit = word && (usual.has(word) || unit.options?.includes(word) || isCurrencyCode(word));
  if (isUnit && unit.accepts(word)) return { text: number, unit: word };
  const [only, second] = usual;
  return { text, unit: unit.required && second === undefined ? only : undefined };
}
