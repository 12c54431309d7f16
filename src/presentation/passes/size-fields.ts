import type { NamedItem } from '../../payload/items/named-item.js';

import { roleOf } from '../../rules/conventions/roles.js';
import type { Size } from '../plan.js';
import type { Survey } from '../survey.js';
import { hasCaptions, isBinary, isNumber, isProse } from '../value-kinds.js';
import { unitOf } from './join-attributes.js';

/** In characters: what fits an input or a select, or the line above; and what a code may be given. */
const MOST = { short: 20, long: 52, option: 14, code: 70, label: 27 };

/** How much room a field gets, by its type, its facets and the value that it came with. */
export function sizeOf(item: NamedItem, label: string, survey: Survey): Size | undefined {
  if (item.width || survey.isTree) return undefined;
  const text = item.loadedText?.trim() ?? '';
  const unit = unitOf(item, survey);
  if (isBinary(item) || (unit && !unit.source)) return 'long';
  if (survey.isReading ? isProse(item) : text.length > MOST.long) return 'full';
  if (survey.isDense && label.length > MOST.label) return 'long';
  return isShort(item, text, survey) ? 'short' : 'long';
}

function isShort(item: NamedItem, text: string, survey: Survey): boolean {
  const { builtIn = '', facets } = item.type;
  if (/^(?:dateTime|duration)$/.test(builtIn)) return false;
  if (isNumber(item) || /^(?:boolean|date|time|g[YMD])/.test(builtIn)) return true;
  // An IBAN is shown in groups, and an option with its caption.
  if (survey.isDense && (roleOf(item) === 'iban' || hasCaptions(item))) return false;
  const longest =
    facets.length ??
    facets.maxLength ??
    facets.enumeration?.reduce((most, { length }) => Math.max(most, length), 0);
  if (longest !== undefined && longest <= MOST.short) return true;
  // In a small form there is room to spare, and free text may grow.
  if (!survey.isDense) return false;
  if (text) return text.length <= (item.options ? MOST.option : MOST.short);
  const isSentence = /(?:description|note|comments?|text|title)$|^(?:name|nm)$/i.test(item.name);
  return !item.options && builtIn !== 'anyURI' && !isSentence && (longest ?? 0) <= MOST.code;
}
