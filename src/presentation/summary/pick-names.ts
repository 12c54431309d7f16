import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { businessOf, roleOf } from '../../rules/conventions/roles.js';
import { wayDown } from '../labels.js';
import { areTwins, likenessOf } from '../passes/find-twins.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { isNameLike, isWordy } from '../value-kinds.js';
import { valuesIn, type Pick } from './candidates.js';

const MOST = { names: 2, groups: 12, depth: 3, length: 70 };

type Party = Pick & { readonly party: Item };

/** The names of the parties. A document without any is known by its titles, or by an account. */
export function pickNames(values: readonly NamedItem[], survey: Survey): Pick[] {
  const parties = partiesIn(survey.root, survey);
  if (parties.length > 0) return parties;
  const cousins = cousinsAmong(values);
  if (cousins.length > 0) return cousins;
  const depthOf = (item: Item): number => wayDown(survey.root, item).length;
  return values
    .filter((item) => (isNameLike(item) && isWholeName(item)) || roleOf(item) === 'iban')
    .sort((a, b) => depthOf(a) - depthOf(b) || Number(b.mandatory) - Number(a.mandatory))
    .filter((item, at, all) => all.findIndex(({ text }) => text === item.text) === at)
    .slice(0, MOST.names)
    .map((item) => ({ item }));
}

/** Parties of one type at different depths, such as a payer and further in the payee. */
function cousinsAmong(values: readonly NamedItem[]): Pick[] {
  const names = values.filter((item) => isNameLike(item) && isWholeName(item));
  const alike = names
    .map(({ owner }) => names.filter((other) => other.owner?.type === owner?.type))
    .map((all) =>
      all.filter(({ text }, at) => all.findLastIndex((each) => each.text === text) === at),
    )
    .find((all) => new Set(all.map(({ owner }) => owner?.name)).size > 1);
  return alike?.slice(-MOST.names).map((item) => ({ item, party: item.owner })) ?? [];
}

/** Two named groups side by side: those most alike, and then those named nearest their top. */
function partiesIn(item: Item, survey: Survey): Party[] {
  const groups = childGroups(item, survey);
  const named = groups.flatMap((party) => {
    const name = nameIn(party, survey);
    return name ? { item: name, party } : [];
  });
  const depthOf = ({ item: name, party }: Party): number => wayDown(party, name).length;
  const few = named.slice(0, MOST.groups);
  const [best] = few
    .flatMap((one, at) => few.slice(at + 1).map((other) => [one, other] as const))
    .filter(([one, other]) => areTwins(one.party, other.party, survey))
    .map((pair) => {
      const [one, other] = pair;
      const worth =
        likenessOf(one.party, other.party, survey) - (depthOf(one) + depthOf(other)) / 20;
      return { pair, worth };
    })
    .sort((a, b) => b.worth - a.worth);
  if (best) return [...best.pair];
  return groups.map((group) => partiesIn(group, survey)).find(({ length }) => length > 0) ?? [];
}

function childGroups(item: Item, survey: Survey): Item[] {
  if (isTable(item, survey)) return [];
  return (item.kind === 'repeat' ? item.parts.slice(0, 1) : item.parts)
    .filter((part) => part.kind !== 'value' && part.filled && !part.concealed)
    .flatMap((part) => (part.kind === 'group' ? part : childGroups(part, survey)));
}

/** A party's own name is the first thing that it says in words. */
function nameIn(party: Item, survey: Survey): NamedItem | undefined {
  const near = valuesIn(party, survey).filter(
    (item) => isWordy(item) && wayDown(party, item).length <= MOST.depth,
  );
  const [first] = near;
  const name = near.find((item) => isNameLike(item) && item.owner === first?.owner) ?? first;
  return name && isWholeName(name) ? name : undefined;
}

/** Not the name of a street, and not a first name without the last. */
function isWholeName(item: NamedItem): boolean {
  const { ancestors, text = '' } = item;
  const isPiece = /^(?:first|given|prefix|middle|last|family|sur)/i.test(item.name);
  const isOfAddress = ancestors.some((each) => businessOf(each) === 'address');
  return (
    isWordy(item) && text.trim().length <= MOST.length && !isPiece && !isOfAddress && !roleOf(item)
  );
}
