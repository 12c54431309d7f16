import { mentions } from '../../i18n/vocabulary.js';
import { AttributeItem } from '../../payload/items/attribute-item.js';
import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';

import { placedParts } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { isNumber } from '../value-kinds.js';

const LONGEST_UNIT = 12;

/**
 * The attribute that is read with a value: the unit of a number, or in a list of namesakes the one
 * attribute that tells them apart.
 */
export function unitOf(item: NamedItem, survey: Survey): NamedItem | undefined {
  if (survey.isTree || item.parts.length === 0) return undefined;
  const shown = placedParts(item, survey).filter((part) => part instanceof AttributeItem);
  const unit = survey.settle('unit', item, () => {
    const short = shown.filter(isShortCode);
    const only = shown.length === 1 ? short[0] : undefined;
    if (!isNumber(item)) return survey.isDense && hasNamesakes(item) ? only : undefined;
    return short.find(({ name }) => mentions(name, 'unit')) ?? only;
  });
  return unit && shown.includes(unit) && !survey.isHosts(unit) ? unit : undefined;
}

/** Schemes, languages and list ids that came with a value are rarely what a reader is after. */
export function isDetail(attribute: Item, survey: Survey): boolean {
  const isLoaded = attribute instanceof AttributeItem && attribute.source !== undefined;
  return survey.isDense && isLoaded && !survey.isHosts(attribute);
}

function isShortCode({ loadedText = '', type }: AttributeItem): boolean {
  return loadedText.length <= LONGEST_UNIT && !/^(?:boolean|date|time)/.test(type.builtIn ?? '');
}

function hasNamesakes({ parent }: Item): boolean {
  return parent?.kind === 'repeat' && parent.parts.length > 1;
}
