import { means, plainWords } from '../../i18n/vocabulary.js';
import type { NamedItem } from '../../payload/items/named-item.js';

import { roleOf } from '../../rules/conventions/roles.js';
import type { Size } from '../plan.js';
import type { Survey } from '../survey.js';
import { hasCaptions, isBinary, isNumber, isProse } from '../value-kinds.js';
import { lengthInTwin } from './find-twins.js';
import { unitOf } from './join-attributes.js';

/** In characters: what fits an input or a select, or the line above; and what a code may be given. */
const MOST = { short: 20, long: 52, option: 14, code: 70, label: 25 };
const WORDY = ['description', 'note', 'title'] as const;

/** How much room a field gets, by its type, its facets and the value that it came with. */
export function sizeOf(item: NamedItem, label: string, survey: Survey): Size | undefined {
  if (item.width || survey.isTree) return undefined;
  const text = item.loadedText?.trim() ?? '';
  const unit = unitOf(item, survey);
  if (isBinary(item) || (unit && !unit.source)) return 'long';
  if (survey.isReading ? isProse(item) : text.length > MOST.long) return 'full';
  if (survey.isDense && widthOf(label) > MOST.label) return 'long';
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
  const length = Math.max(text.length, survey.isReading ? 0 : lengthInTwin(item, survey));
  if (length > 0) return length <= (item.options ? MOST.option : MOST.short);
  const isSentence = WORDY.some((each) => means(item.name, each)) || isBareName(item);
  return !item.options && builtIn !== 'anyURI' && !isSentence && (longest ?? 0) <= MOST.code;
}

function isBareName({ name }: NamedItem): boolean {
  const isPiece = means(name, 'givenName') || means(name, 'familyName');
  return plainWords(name).length === 1 && means(name, 'name') && !isPiece;
}

/** In letters of average width. A label that wraps would push its input out of line. */
function widthOf(label: string): number {
  const count = (letters: RegExp): number => label.match(letters)?.length ?? 0;
  return label.length < MOST.short
    ? label.length
    : label.length - count(/[ iltfjr]/g) * 0.4 + count(/[mw]/g) / 2;
}
