import { namedIn } from '../../payload/write/arrange.js';
import type { Fault } from '../../payload/faults/fault.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { isBlank } from '../../xml/text.js';
import { isEmail, isIban, isPhone, isWebLink, looksLikeIban } from './formats.js';
import { roleOf, type Role } from './roles.js';

const FORMATS: Readonly<
  Partial<Record<Role, ['iban' | 'email' | 'phone' | 'url', (text: string) => boolean]>>
> = {
  iban: ['iban', isIban],
  account: ['iban', (text) => !looksLikeIban(text) || isIban(text)],
  email: ['email', isEmail],
  phone: ['phone', isPhone],
  url: ['url', isWebLink],
};

const ADDRESS_NEEDS: readonly Role[] = ['country', 'street', 'postalCode'];

/**
 * The checks that come with the business widgets. They rest on a guess from a name, so they apply
 * only to what has changed since the task arrived. An IBAN's shape is no guess, so a wrong one is always told.
 */
export function conventionFault(item: NamedItem): Fault | undefined {
  const role = roleOf(item);
  if (!role) return undefined;
  const text = item.value ?? '';
  if (isBlank(text))
    return isNeeded(item, role) && isFirstOfItsRole(item) ? { code: 'required', item } : undefined;
  const [key, passes] = FORMATS[role] ?? [];
  if (!key || passes?.(text)) return undefined;
  const applies = (key === 'iban' && looksLikeIban(text)) || item.changed;
  return applies ? { code: 'convention', key, item } : undefined;
}

/** A date control takes a year typed as 27 for 0027. That is valid, so it is only asked about. */
export function unlikelyYear(item: Item): Fault | undefined {
  if (!(item instanceof NamedItem) || !item.edited) return undefined;
  const isDate = item.valueType?.builtIn === 'date' || item.valueType?.builtIn === 'dateTime';
  if (!isDate || !item.value?.startsWith('0')) return undefined;
  return {
    code: 'rule',
    message: undefined,
    key: 'unlikelyYear',
    isWarning: true,
    isFirm: false,
    item,
  };
}

function isNeeded({ owner }: NamedItem, role: Role): boolean {
  if (!owner?.active || (role !== 'currency' && !ADDRESS_NEEDS.includes(role))) return false;
  const parts = [owner, ...owner.parts.flatMap(namedIn)].filter((part) => !part.concealed);
  const given = parts.filter((part) => !isBlank(part.value ?? ''));
  if (given.length === 0 || given.some((part) => roleOf(part) === role)) return false;
  const isAsked =
    role === 'currency' ||
    (ADDRESS_NEEDS.every((need) => parts.some((part) => roleOf(part) === need)) &&
      !given.some(isFreeLine));
  return isAsked && parts.some((part) => part.kind === 'value' && part.changed);
}

/** Some addresses can be given in lines instead of parts, as ISO 20022's `AdrLine` allows. */
function isFreeLine(part: NamedItem): boolean {
  return part.parent?.kind === 'repeat' && /line$/i.test(part.name) && !roleOf(part);
}

/** Of several parts that could meet one need, such as two address lines, only the first is asked for. */
function isFirstOfItsRole(item: NamedItem): boolean {
  const role = roleOf(item);
  return (
    item.owner?.parts.flatMap(namedIn).find((part) => roleOf(part) === role && !part.concealed) ===
    item
  );
}
