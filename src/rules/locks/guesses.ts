import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { RepeatItem } from '../../payload/items/repeat-item.js';
import type { Move, Trial } from './trial.js';

const MOST_VALUES = 16;
const MOST_OTHERS = 4;
const LITERAL = /(['"`])(.*?)\1|(\d+(?:\.\d+)?)/g;
const COMMON = ['true', 'false', '0', '1', '-1', '999999999', '1900-01-01', '2999-12-31', 'x'];

/** What a person might do to an item that a lock reads, in order to open that. */
export function guessesFor(key: Item, trial: Trial): Move[] {
  if (!(key instanceof NamedItem) || key.kind !== 'value')
    return mayGain(key, trial) ? ['removed', 'added'] : ['removed'];
  const named = [
    ...[...trial.shut].flatMap(({ rule, effect }) => literalsIn(String(rule[effect]))),
    // A lock may compare the key with another value.
    ...[...trial.keys]
      .slice(0, MOST_OTHERS)
      .flatMap((other) => (other !== key && other.value) || []),
  ];
  const offered = trial.optionsFor(key) ?? key.options;
  const values =
    key.valueType?.builtIn === 'boolean'
      ? ['true', 'false']
      : [...named.filter((text) => offered?.includes(text) ?? true), ...(offered ?? COMMON)];
  const texts = [...new Set(values)].filter((text) => key.accepts(text)).slice(0, MOST_VALUES);
  const mayBeBlank = key.valueType?.builtIn !== 'boolean' || !key.mandatory;
  return [...texts, ...(mayBeBlank ? [''] : [])].map((text) => ({ text }));
}

/** Whether a row or the group can be added, and taken out again. */
function mayGain(key: Item, trial: Trial): boolean {
  if (!(key instanceof RepeatItem)) return !key.filled;
  return key.parts.length < key.max && trial.isOpen(key.spare);
}

/** The texts and numbers in an expression or a function, with the numbers on either side of each. */
function literalsIn(source: string): string[] {
  return [...source.matchAll(LITERAL)].flatMap(([, , text, number]) =>
    number ? [number, String(Number(number) + 1), String(Number(number) - 1)] : (text ?? []),
  );
}
