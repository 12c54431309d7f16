import type { Messages, Translate } from '../../i18n/messages.js';
import { describeValueFault } from '../../i18n/value-messages.js';
import type { ValueFault } from '../../xsd/values/check-value.js';
import { isMissingFromAddition, isOwnDoing } from './blame.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';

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

export interface RuleProblem {
  readonly code: 'rule';
  /** A text or a key in the host's labels. With none, `key` names a built-in message. */
  readonly message: string | undefined;
  readonly key: keyof Messages;
  readonly isWarning: boolean;
  /** It blocks wherever it lies, because other fields or another outcome can get round it. */
  readonly isFirm: boolean;
}

export type Problem =
  | ValueFault
  | { readonly code: PlainCode | 'required' | 'blank' }
  | { readonly code: 'unfinished' | 'service'; readonly message: string }
  | { readonly code: 'convention'; readonly key: keyof Messages }
  | RuleProblem
  | { readonly code: 'fixed'; readonly value: string }
  | { readonly code: 'character'; readonly position: number }
  | { readonly code: 'minOccurs' | 'maxOccurs'; readonly count: number }
  | { readonly code: 'unknownType' | 'root'; readonly name: string };

export type Fault = Problem & {
  readonly item: Item;
  /** Set on a fault that only a submit can find: what its rule read. An edit of that may mend it. */
  readonly submitReads?: ReadonlySet<Item>;
};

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

const OF_SHAPE = new Set(['choice', 'minOccurs', 'maxOccurs', 'abstractType', 'unknownType']);

/** A person is blocked only by a fault that they can see and mend. The others are notices. */
export function isBlocking(fault: Fault): boolean {
  const { code, item } = fault;
  if (code === 'service' || (code === 'rule' && fault.isFirm)) return true;
  if (code === 'convention' && !isOwnDoing(item)) return false;
  if (item.pinned && OF_SHAPE.has(code)) return false;
  if (KEPT_AS_SENT.has(code) || item.invisible || item.withheld) return false;
  if (item.hidden) return isOwnDoing(item);
  return !item.readOnly || isOwnDoing(item) || (isLack(fault) && isMissingFromAddition(item));
}

function isLack({ code }: Fault): boolean {
  return code === 'required' || code === 'minOccurs' || code === 'choice';
}

export function describeFault(fault: Fault, t: Translate): string {
  if (fault.code === 'rule')
    return fault.message === undefined ? t(fault.key) : t.text(fault.message);
  if (fault.code === 'service') return t.text(fault.message);
  // Telling someone what to enter is no help where they cannot.
  const { item } = fault;
  if (item.withheld) return t('checkFailed');
  if (item.locked && isLack(fault) && isMissingFromAddition(item)) return t('cannotFillIn');
  const isMissing = fault.code === 'required' || fault.code === 'blank';
  if (
    fault.item.readOnly &&
    (isMissing || !isOwnDoing(fault.item)) &&
    !KEPT_AS_SENT.has(fault.code)
  ) {
    return t(isMissing ? 'missing' : 'keptInvalid');
  }
  switch (fault.code) {
    case 'required':
      return t(requiredMessage(fault.item));
    case 'unfinished':
      return fault.message;
    case 'convention':
      return t(fault.key);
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
  if (item.ruling.options) return 'requiredOption';
  if (item instanceof NamedItem && item.valueType?.facets.enumeration) return 'requiredOption';
  return item.parent?.kind === 'repeat' && item.added ? 'requiredRow' : 'required';
}
