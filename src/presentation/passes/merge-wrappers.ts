import { means, plainWords } from '../../i18n/vocabulary.js';
import { AttributeItem } from '../../payload/items/attribute-item.js';
import { ChoiceItem } from '../../payload/items/choice-item.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { leavesOf } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import { isMarker } from '../element-kinds.js';
import { hasControls, shownParts } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { matrixOf } from './find-matrix.js';

/**
 * A choice that came made is a wrapper like any other, and so is one in a line, where a picker
 * would keep its value out of the columns. Any other has a picker.
 */
export function hasPicker(item: Item, survey: Survey): boolean {
  if (!(item instanceof ChoiceItem) || survey.isReading) return false;
  return (
    !survey.isDense ||
    item.chosen === undefined ||
    survey.settle('picker', item, () => !isLoaded(item) && !isInLine(item, survey))
  );
}

/** The one thing in a wrapper. What is added later goes beside it, and moves nothing. */
export function soleChild(item: Item, survey: Survey): Item | undefined {
  if (!survey.isDense || item.kind === 'value' || item.folded) return undefined;
  if (item.kind === 'repeat' || item.kind === 'choice') {
    const [only, second] = item.parts.length > 1 ? [] : shownParts(item, survey);
    return second || hasPicker(item, survey) ? undefined : only;
  }
  if (needsFrame(item, survey) || matrixOf(item, survey)) return undefined;
  return survey.settle('sole child', item, () => {
    const parts = shownParts(item, survey).filter((part) => !(part instanceof AttributeItem));
    // An element that came with attributes alone has its data in those.
    const isOfAttributes =
      item.parts.some((part) => part instanceof AttributeItem && part.filled) && !parts[0]?.filled;
    return parts.length === 1 && !isOfAttributes ? parts[0] : undefined;
  });
}

/** Whether the item comes down to fields alone, with no title of its own. */
export function isLine(item: Item, survey: Survey): boolean {
  if (item.kind === 'value' || item.folded || isMarker(item)) return true;
  if (!survey.isDense) return false;
  if (item.kind === 'repeat') {
    const [first] = item.parts.length > 0 ? item.parts : shownParts(item, survey);
    return survey.settle('line', item, () => {
      const isOfLines = survey.census(item).breadth <= 1 && item.name !== '';
      return isOfLines && (!first || isLine(first, survey));
    });
  }
  if (item.kind === 'sequence')
    return survey.settle('line', item, () =>
      shownParts(item, survey).every((part) => isLine(part, survey)),
    );
  const child = soleChild(item, survey);
  return child ? isLine(child, survey) : isBlank(item, survey);
}

/** A choice between fields, which stays among them with no title of its own. */
export function isChoiceOfLines(item: Item, survey: Survey): boolean {
  if (
    !survey.isDense ||
    item.name !== '' ||
    item.parent?.kind === 'repeat' ||
    !hasPicker(item, survey)
  )
    return false;
  const isOfValues = (): boolean =>
    item instanceof ChoiceItem &&
    leavesOf(item.particle).every(
      (leaf) => leaf.kind === 'element' && simpleContentOf(leaf.element.type),
    );
  return survey.settle(
    'choice of lines',
    item,
    () => item.parts.some((part) => isLine(part, survey)) || isOfValues(),
  );
}

export function isBlank(item: Item, survey: Survey): boolean {
  const isPlain = survey.isDense && item.kind === 'group' && !!item.parent;
  return isPlain && !needsFrame(item, survey) && shownParts(item, survey).length === 0;
}

/** The innermost element of a chain of wrappers that ends in a section. */
export function coreOf(item: Item, survey: Survey): Item {
  let core = item;
  for (let each = soleChild(item, survey); each; each = soleChild(each, survey)) {
    if (each.kind === 'group' || each.kind === 'repeat') core = each;
  }
  return core;
}

/** A first group that only repeats the end of its holder's name, as the party of a buyer party does. */
export function isNamesake(item: Item, survey: Survey): boolean {
  const { parent } = item;
  if (isNameInParts(item, survey)) return true;
  if (!survey.isDense || item.kind !== 'group' || parent?.kind !== 'group' || !parent.parent)
    return false;
  if (item.name.length < 3 || !parent.name.toLowerCase().endsWith(item.name.toLowerCase()))
    return false;
  const isFirst = (): boolean =>
    shownParts(parent, survey).find((part) => !isLine(part, survey)) === item &&
    survey.census(item).values * 2 > survey.census(parent).values;
  return !needsFrame(item, survey) && survey.settle('namesake', item, isFirst);
}

/** A group called just "Name" holds the parts of one, which are the first fields of its party. */
export function isNameInParts(item: Item, survey: Survey): boolean {
  if (
    !survey.isDense ||
    item.kind !== 'group' ||
    item.parent?.kind !== 'group' ||
    !item.parent.parent
  )
    return false;
  if (plainWords(item.name).length > 1 || !means(item.name, 'name') || needsFrame(item, survey))
    return false;
  return survey.settle('name in parts', item, () => survey.census(item).depth === 1);
}

export function needsFrame(item: Item, survey: Survey): boolean {
  if (survey.isHosts(item) || survey.layoutOf(item)) return true;
  if (!survey.isReading) return hasControls(item, survey);
  return item instanceof NamedItem && (!!item.text?.trim() || ('nil' in item && item.nil === true));
}

function isInLine({ ancestors }: Item, survey: Survey): boolean {
  const row = ancestors.find(({ parent }) => parent?.kind === 'repeat');
  const isOfTable = row?.parent?.mandatory === true || (row?.parent?.parts.length ?? 0) > 1;
  return !!row && isOfTable && !survey.census(row).hasRecords;
}

function isLoaded(item: Item): boolean {
  return item instanceof NamedItem ? item.source !== undefined : item.parts.some(isLoaded);
}
