import type { NamedItem } from '../../payload/items/named-item.js';
import { isBinary } from '../census.js';
import type { Size } from '../plan.js';
import type { Survey } from '../survey.js';
import { isNumber } from './join-attributes.js';

/** In characters: what fits a short input, a long one, and a few lines beside a label. */
const MOST = { short: 20, long: 52, read: 100, label: 27 };

/** How much room a field gets, by its type, its facets and the value that it came with. */
export function sizeOf(item: NamedItem, label: string, survey: Survey): Size | undefined {
  if (item.width || survey.isTree) return undefined;
  const text = item.loadedText?.trim() ?? '';
  if (isBinary(item)) return 'long';
  if (text.length > (survey.isReading ? MOST.read : MOST.long)) return 'full';
  if (survey.isDense && label.length > MOST.label) return 'long';
  return isShort(item, text, survey) ? 'short' : 'long';
}

function isShort(item: NamedItem, text: string, survey: Survey): boolean {
  const { builtIn = '', facets } = item.type;
  if (/^(?:dateTime|duration)$/.test(builtIn)) return false;
  if (isNumber(item) || /^(?:boolean|date|time|g[YMD])/.test(builtIn)) return true;
  const longest =
    facets.length ??
    facets.maxLength ??
    facets.enumeration?.reduce((most, { length }) => Math.max(most, length), 0);
  if (longest !== undefined && longest <= MOST.short) return true;
  // In a small form there is room to spare, and free text may grow.
  return (
    survey.isDense &&
    (text ? text.length <= MOST.short : builtIn !== 'string' && builtIn !== 'anyURI')
  );
}
