import { means } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { labelFor } from '../../payload/text/wording.js';
import { itemsAt } from '../../rules/select.js';
import {
  distinctLabels,
  joinLabels,
  numberedLabel,
  STEP,
  tellingStep,
  wayDown,
  wordsOf,
} from '../labels.js';

import { unitOf } from '../passes/join-attributes.js';
import { isLine } from '../passes/merge-wrappers.js';
import type { Fact } from '../plan.js';
import type { Survey } from '../survey.js';
import { isDecimal } from '../value-kinds.js';
import type { Pick } from './candidates.js';
import { pickFacts } from './pick-facts.js';

/** A page with fewer values is its own summary. */
const FEWEST_VALUES = { dense: 20, small: 60 };
const FEWEST_FACTS = 2;
/** In letters: one word that says as much as two, as in German. */
const SHORTEST_COMPOUND = 15;

export function planSummary(survey: Survey): Fact[] {
  return factsOf(picksOf(survey), survey);
}

/** The items whose change may change a fact, whether that is in sight now or not. */
export function summarySources(survey: Survey): Item[] {
  const items = picksOf(survey).flatMap(({ item, lead = item, currency = item, notes = [] }) => [
    ...[item, lead, currency, ...notes],
    ...item.parts,
  ]);
  return [...new Set(items.flatMap((item) => [item, ...item.ancestors]))];
}

/** The facts that the host names, or else those that a long document is known by. */
function picksOf(survey: Survey): readonly Pick[] {
  const { root, options } = survey;
  if (options.summary) return options.summary.flatMap((path) => named(path, root));
  const fewest = survey.isDense ? FEWEST_VALUES.dense : FEWEST_VALUES.small;
  if (survey.isTree || !root.source || survey.census(root).values < fewest) return [];
  const picks = survey.settle('summary', root, () => pickFacts(survey));
  return picks.length < FEWEST_FACTS ? [] : picks;
}

function named(path: string, root: Item): Pick[] {
  const [found] = itemsAt(root, path);
  const item = found?.kind === 'repeat' ? found.parts[0] : found;
  return item instanceof NamedItem && item.kind === 'value' ? [{ item }] : [];
}

export function factsOf(picks: readonly Pick[], survey: Survey): Fact[] {
  const isShown = (item: Item): boolean => item.visible && item.access?.own !== 'none';
  // Without its codes, an amount could be read as its opposite.
  const shown = picks.filter(({ item, notes = [] }) => [item, ...notes].every(isShown));
  const labels = distinctLabels(shown.map((pick) => labelsOf(pick, survey)));
  return shown.map(({ item, lead, currency, notes = [] }, at) => {
    const unit = unitOf(item, survey) ?? currency;
    return {
      item,
      label: labels[at] ?? '',
      lead: lead && isShown(lead) ? lead : undefined,
      notes,
      unit: unit?.concealed ? undefined : unit,
      isAmount: isDecimal(item),
    };
  });
}

/** Its own label, with whose it is where that label alone would not tell. */
function labelsOf(
  { item, party, lead, notes, hasNamesake }: Pick,
  survey: Survey,
): { short: string; way: string[] } {
  const { root, t } = survey;
  const elements = wayDown(root, item);
  const isRow = ({ parent }: Item): boolean => parent?.kind === 'repeat' && parent.parts.length > 1;
  const row = elements.findLast((each) => each !== item && isRow(each));
  const own = labelFor(item, t);
  const way = elements.map((each) => numberedLabel(each, t));
  if (lead) {
    // No label names both parts, so the person's own does.
    const person = party ?? elements.findLast((each) => each !== item && !means(each.name, 'name'));
    return { short: numberedLabel(person ?? item, t), way: way.slice(0, -1) };
  }
  if (notes) {
    const rows = elements.filter((each) => isRow(each) || each === item.owner);
    return { short: [...rows, item].map((each) => numberedLabel(each, t)).join(STEP), way };
  }
  const chain = elements.findIndex((each) => each !== item && isLine(each, survey));
  const wrapper = chain < 0 ? undefined : elements[tellingStep(way, chain)];
  const isPhrase = wordsOf(own).length > 1 || own.length >= SHORTEST_COMPOUND;
  const isTelling = hasNamesake === undefined ? isPhrase : !hasNamesake;
  const holder =
    row ?? (isTelling ? (party ? undefined : wrapper) : (party ?? wrapper ?? elements.at(-2)));
  const whose = holder && numberedLabel(holder, t);
  // On a page about an invoice, "Invoice body 2" is "Body 2".
  const start = `${labelFor(root, t)} `;
  const rest = row && whose?.startsWith(start) ? whose.slice(start.length) : '';
  const isWorded = /^\p{L}/u.test(rest);
  return {
    short: joinLabels(isWorded ? rest.replace(/^./u, (first) => first.toUpperCase()) : whose, own),
    way,
  };
}
