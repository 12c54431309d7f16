import { unionKindOf } from '../entry/calendar/blank-parts.js';
import { readCalendar } from '../entry/calendar/read-calendar.js';
import { cleanCode, cleanProse } from '../entry/clean.js';
import type { Field, Reading } from '../entry/field.js';
import { optionsOf } from '../entry/options-of.js';
import { readAmount } from '../entry/read-amount.js';
import { plainCode, readEmail, readLink, readPhone } from '../entry/read-contact.js';
import { mayBeDuration, readDuration, readDurationOrOther } from '../entry/read-duration.js';
import { readBoolean, readOption, readOptions } from '../entry/read-option.js';
import { pastedText } from '../entry/read-text.js';
import type { Translate } from '../i18n/messages.js';
import type { NamedItem } from '../payload/items/named-item.js';
import { roleOf } from '../rules/conventions/roles.js';
import { isNumeric } from '../xsd/derivation.js';
import { readAccount } from './business/account.js';
import { namedCodes, namedCountries, takesCodes } from './business/code-names.js';
import { takesNumberOrWord } from './number.js';

export interface CellEntry {
  readonly value: string;
  /** To be entered with the value, as a widget's problem and draft are. It is shown, and blocks. */
  readonly unfinished?: { readonly problem: string; readonly draft: string };
}

/**
 * One cell's text as XML text for an item, read as its built-in widget would read it. A bad value
 * stays as it is, unless that would pass for a good one, as `1.234` would in German.
 */
export function readCell(item: NamedItem, text: string, t: Translate): CellEntry {
  if (cleanCode(text) === '') return { value: '' };
  const accepts = (value: string): boolean => item.accepts(value);
  const field = { item, value: item.text ?? '', accepts, options: optionsOf(item, t), t };
  const { value, problem } = read(text, item, field);
  if (value !== undefined) return { value };
  const draft = cleanProse(text).trim();
  return { value: accepts(draft) ? '' : draft, unfinished: { problem, draft } };
}

function read(text: string, item: NamedItem, field: Field): Reading {
  const { value, accepts, options, t } = field;
  const role = roleOf(item);
  if (role === 'country' && (options ?? takesCodes('region', value, accepts)))
    return readOption(text, { ...field, options: namedCountries(options, t.locale) });
  if (options) return (item.type.itemType ? readOptions : readOption)(text, field);
  if (role === 'currency' && takesCodes('currency', value, accepts))
    return readOption(text, { ...field, options: namedCodes('currency', t.locale) });
  if ((item.valueType && isNumeric(item.valueType)) || takesNumberOrWord(item))
    return readAmount(text, field);
  if (mayBeDuration(item)) return readDurationOrOther(text, field);
  if (unionKindOf(item) && !accepts(cleanCode(text))) return readCalendar(text, field);

  switch (role ?? item.type.builtIn) {
    case 'boolean':
      return readBoolean(text, field);
    case 'date':
    case 'time':
    case 'dateTime':
      return readCalendar(text, field);
    case 'duration':
      return readDuration(text, field);
    case 'email':
      return { value: readEmail(text) };
    case 'phone':
      return { value: readPhone(text) };
    case 'url':
    case 'anyURI':
      return { value: readLink(text) };
    case 'iban':
    case 'account':
      return { value: readAccount(text) };
    case 'postalCode':
      return { value: plainCode(text) };
    default:
      return { value: pastedText(text, field, { isWhole: true, isOneLine: true }) };
  }
}
