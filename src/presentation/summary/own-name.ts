import { means, plainWords } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { businessOf, roleOf } from '../../rules/conventions/roles.js';
import { wayDown } from '../labels.js';
import type { Survey } from '../survey.js';
import { isFreeText, isNameLike, isWordy } from '../value-kinds.js';
import { valuesIn, type Pick } from './candidates.js';

const MOST = { depth: 3, length: 70, salutation: 5 };

/** What a party is called: the first of its names, or else the first thing that it says in words. */
export function nameIn(party: Item, survey: Survey): Pick | undefined {
  const near = valuesIn(party, survey).filter((item) => wayDown(party, item).length <= MOST.depth);
  const [named] = namesAmong(near).filter(({ item }) => !means(item.name, 'title'));
  const worded = near.filter(isWordy);
  const first = worded.find(({ text = '' }) => text.trim().length > MOST.salutation) ?? worded[0];
  // A name further in than its first words is that of something else, such as its bank.
  if (named && (named.lead || !first || depthIn(party, named.item) <= depthIn(party, first)))
    return named;
  return first && isWholeName(first) ? { item: first } : undefined;
}

/** Names and titles, with the two parts of a person's name as one. */
export function namesAmong(values: readonly NamedItem[]): Pick[] {
  const texts = values.filter(isFreeText);
  const names = texts.filter((item) => isNameLike(item) || pieceOf(item));
  return names.flatMap((item): Pick[] => {
    const beside = names.filter(({ owner }) => owner === item.owner);
    const [given, family] = (['givenName', 'familyName'] as const).map((piece) =>
      beside.find((each) => pieceOf(each) === piece),
    );
    // Beside a given name a plain "name" is the family's, and the other way round.
    const plain = beside.find(
      (each) => !pieceOf(each) && plainWords(each.name).length === 1 && means(each.name, 'name'),
    );
    const [lead, last] = [given ?? (family && plain), family ?? (given && plain)];
    if (lead && last && (item === lead || item === last))
      return item === last ? [{ item, lead }] : [];
    return isWholeName(item) ? [{ item }] : [];
  });
}

function depthIn(party: Item, item: Item): number {
  return wayDown(party, item).length;
}

function pieceOf({ name }: Item): 'givenName' | 'familyName' | undefined {
  const [first = '', ...others] = plainWords(name);
  const isPlain = others.every((word) => means(word, 'name'));
  return isPlain
    ? (['givenName', 'familyName'] as const).find((each) => means(first, each))
    : undefined;
}

/** Not the name of a street, and not a first name without the last. */
function isWholeName(item: NamedItem): boolean {
  const { ancestors, text = '', name } = item;
  const isPiece = !!pieceOf(item) || /^(?:prefix|middle|suffix)/i.test(name);
  const isOfAddress = ancestors.some((each) => businessOf(each) === 'address');
  return (
    isWordy(item) && text.trim().length <= MOST.length && !isPiece && !isOfAddress && !roleOf(item)
  );
}
