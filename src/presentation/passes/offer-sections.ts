import { plainWords } from '../../i18n/vocabulary.js';
import {
  childrenOfType,
  isForPeople,
  isGroupChild,
  nameOf,
} from '../../payload/binding/declared-children.js';
import { namesElements, sketchIn } from '../../payload/binding/sketch.js';
import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import { labelFor } from '../../payload/text/wording.js';
import type { PlanNode } from '../plan.js';
import type { Setting } from '../setting.js';
import { isOffered } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { hasTwin } from './find-twins.js';

/** More buttons than these are a menu, and the section has one. */
const MOST_OFFERS = 12;
const MOST_OF_ANY_KIND = 6;
const MOST_TITLES_AROUND = 1;

/** In a new document, the sections that it could also have are in sight, one button for each. */
export function offerSections(group: Item, { survey, depth, taken }: Setting): PlanNode[] {
  if (!(group instanceof ElementItem) || !survey.isNew || depth > MOST_TITLES_AROUND) return [];
  const names = survey.settle('offers', group, () =>
    taken.size > 0 ? [] : worthOffering(group, survey),
  );
  const nodes = group.parts
    .filter(
      (part) => names.includes(part.name) && isOffered(part) && !part.locked && !part.concealed,
    )
    .map((item): PlanNode => ({ kind: 'offer', item, label: labelFor(item, survey.t) }));
  const key = `offers ${group.id}`;
  return nodes.length > 0 ? [{ kind: 'band', key, look: 'offers', isLed: false, nodes }] : [];
}

function worthOffering(group: ElementItem, survey: Survey): string[] {
  const isOfParty = [group, ...group.ancestors].some((each) => hasTwin(each, survey));
  // An example has said what is wanted.
  if (isOfParty || namesElements(sketchIn(group))) return [];
  const absent = childrenOfType(group.xsdType)
    .filter((child) => isGroupChild(child) && isForPeople(child))
    .map(nameOf)
    .filter((name) => group.parts.some((part) => part.name === name && isOffered(part)));
  if (absent.length <= MOST_OF_ANY_KIND) return absent;
  // Of nine kinds of reference, the one with the plainest name stands for all.
  const byLength = absent.toSorted((a, b) => a.length - b.length);
  const kindOf = (name: string): string | undefined => plainWords(name).at(-1);
  return byLength
    .filter((name) => byLength.find((other) => kindOf(other) === kindOf(name)) === name)
    .slice(0, MOST_OFFERS);
}
