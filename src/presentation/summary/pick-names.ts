import { means } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { wayDown } from '../labels.js';
import { areTwins, likenessOf } from '../passes/find-twins.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { isAside, isNeeded, type Pick } from './candidates.js';
import { nameIn, namesAmong } from './own-name.js';

const MOST = { names: 2, groups: 12 };

type Party = Pick & { readonly party: Item };

/** The names of the parties. A document without any is known by a title, a name or an account. */
export function pickNames(values: readonly NamedItem[], survey: Survey): Pick[] {
  const parties = partiesIn(survey.root, survey);
  if (parties.length > 0) return parties;
  const names = namesAmong(values);
  const cousins = cousinsAmong(names.filter(({ item }) => !isAside(item)));
  if (cousins.length > 0) return cousins;
  const accounts = values.filter((item) => roleOf(item) === 'iban').map((item): Pick => ({ item }));
  const rankOf = ({ item }: Pick): number =>
    wayDown(survey.root, item).length - Number(item.mandatory) / 2;
  const topmost = (some: readonly Pick[]): Pick[] => some.toSorted((a, b) => rankOf(a) - rankOf(b));
  const titles = names.filter(({ item }) => means(item.name, 'title'));
  const own = accounts.filter(({ item }) => isNeeded(item));
  return [...topmost(titles).slice(0, 1), ...own.slice(0, 1), ...topmost([...names, ...accounts])]
    .filter(({ item }, at, all) => all.findIndex((each) => each.item.text === item.text) === at)
    .slice(0, MOST.names);
}

/** Parties of one type at different depths, such as a payer that is required and further in the payee. */
function cousinsAmong(names: readonly Pick[]): Pick[] {
  const alike = names
    .filter(({ item: { owner } }) => owner && isNeeded(owner))
    .map(({ item: { owner } }) => names.filter(({ item }) => item.owner?.type === owner?.type))
    .map((all) =>
      all.filter(
        ({ item }, at) => all.findLastIndex((each) => each.item.text === item.text) === at,
      ),
    )
    .find((all) => new Set(all.map(({ item }) => item.owner?.name)).size > 1);
  return alike?.slice(-MOST.names).map((pick) => ({ ...pick, party: pick.item.owner })) ?? [];
}

/** Two named groups side by side: those most alike and required, and then those named nearest their top. */
function partiesIn(item: Item, survey: Survey): Party[] {
  const groups = childGroups(item, survey);
  const named = groups.flatMap((party) => {
    const name = nameIn(party, survey);
    return name ? { ...name, party } : [];
  });
  const depthOf = ({ item: name, party }: Party): number => wayDown(party, name).length;
  const few = named.slice(0, MOST.groups);
  const [best] = few
    .flatMap((one, at) => few.slice(at + 1).map((other) => [one, other] as const))
    .filter(([one, other]) => areTwins(one.party, other.party, survey))
    .map((pair) => {
      const [one, other] = pair;
      const required = pair.filter(({ party }) => party.mandatory).length;
      const worth =
        likenessOf(one.party, other.party, survey) +
        required / 4 -
        (depthOf(one) + depthOf(other)) / 20;
      return { pair, worth };
    })
    .sort((a, b) => b.worth - a.worth);
  if (best) return [...best.pair];
  return groups.map((group) => partiesIn(group, survey)).find(({ length }) => length > 0) ?? [];
}

function childGroups(item: Item, survey: Survey): Item[] {
  if (isTable(item, survey) || isAside(item)) return [];
  return (item.kind === 'repeat' ? item.parts.slice(0, 1) : item.parts)
    .filter((part) => part.kind !== 'value' && part.filled && !part.concealed)
    .flatMap((part) => (part.kind === 'group' ? part : childGroups(part, survey)));
}
