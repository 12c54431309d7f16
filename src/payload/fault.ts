import type { Translate } from '../i18n/messages.js';
import { describeValueFault } from '../i18n/value-messages.js';
import type { ValueFault } from '../xsd/values/check-value.js';
import type { Item } from './items/item.js';
import { NamedItem } from './items/named-item.js';

type PlainCode =
  | 'choice'
  | 'abstractType'
  | 'duplicate'
  | 'reference'
  | 'key'
  | 'unexpected'
  | 'undeclared'
  | 'misplaced'
  | 'text'
  | 'nil'
  | 'content';

export type Problem =
  | ValueFault
  | { readonly code: PlainCode | 'required' | 'blank' }
  | { readonly code: 'unfinished'; readonly message: string }
  | { readonly code: 'fixed'; readonly value: string }
  | { readonly code: 'character'; readonly position: number }
  | { readonly code: 'minOccurs' | 'maxOccurs'; readonly count: number }
  | { readonly code: 'unknownType' | 'root'; readonly name: string };

export type Fault = Problem & { readonly item: Item };

/** Mending these would mean dropping or guessing at what the engine sent. */
const KEPT_AS_SENT = new Set([
  'unexpected',
  'undeclared',
  'misplaced',
  'text',
  'nil',
  'content',
  'root',
  'key',
]);

/** A person is blocked only by a fault that they can see and mend. The others are notices. */
export function isBlocking({ code, item }: Fault): boolean {
  return !KEPT_AS_SENT.has(code) && !item.readOnly && !item.hidden;
}

export function describeFault(fault: Fault, t: Translate): string {
  // Telling someone what to enter is no help where they cannot.
  if (fault.item.readOnly && !KEPT_AS_SENT.has(fault.code)) {
    return t(fault.code === 'required' || fault.code === 'blank' ? 'missing' : 'keptInvalid');
  }
  switch (fault.code) {
    case 'required':
      return t(requiredMessage(fault.item));
    case 'unfinished':
      return fault.message;
    case 'blank':
      return t('emptyButPresent');
    case 'fixed':
      return t('fixed', { value: fault.value });
    case 'character':
      return t('character', { position: fault.position });
    case 'minOccurs':
    case 'maxOccurs':
      return t(fault.code, { count: fault.count });
    case 'unknownType':
    case 'root':
      return t(fault.code, { name: fault.name });
    default:
      return 'type' in fault ? describeValueFault(fault, t) : t(fault.code);
  }
}

function requiredMessage(
  item: Item,
): 'required' | 'requiredGroup' | 'requiredOption' | 'requiredRow' {
  if (item.kind !== 'value') return 'requiredGroup';
  if (item instanceof NamedItem && item.valueType?.facets.enumeration) return 'requiredOption';
  return item.parent?.kind === 'repeat' && item.added ? 'requiredRow' : 'required';
}
