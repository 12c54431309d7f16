import { readableName } from '../../i18n/labels.js';
import { labelFor } from '../../payload/text/wording.js';
import { distinctLabels, joinLabels, qualified, tellingStep, wayDown, wordsOf } from '../labels.js';
import { commonScale } from '../passes/align-decimals.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Column } from '../plan.js';
import type { Survey } from '../survey.js';
import { kindOfColumn, widthOf, type Choice } from './column-kinds.js';

export function columnsOf(choices: readonly Choice[], survey: Survey): Column[] {
  const labels = distinctLabels(choices.map((choice) => labelsOf(choice, survey)));
  return choices.map((choice, at) => {
    const { route, row, item, cells } = choice;
    const isAskedFor = [item, ...item.ancestors.slice(0, item.ancestors.indexOf(row))].every(
      ({ required }) => required,
    );
    return {
      label: labels[at] ?? '',
      route,
      ...survey.settle('column', item, () => {
        const units = [...new Set(cells.flatMap((cell) => unitOf(cell, survey)?.loadedText ?? []))];
        // Figures in different units are not compared, and zeros would claim a precision they lack.
        const scale = units.length > 1 ? undefined : commonScale(cells, survey);
        return {
          holds: kindOfColumn(choice, survey),
          width: widthOf(choice, survey),
          scale,
          units,
        };
      }),
      isRequired:
        isAskedFor && !survey.isReading && !item.readOnly && item.type.builtIn !== 'boolean',
    };
  });
}

/** A value's own label, with the group that it is all of, or whose it is if it is one word. */
function labelsOf({ row, item, route }: Choice, survey: Survey): { short: string; way: string[] } {
  const elements = wayDown(row, item);
  const way = elements.map((each) => labelFor(each, survey.t));
  const own = labelFor(item, survey.t);
  const tag = route.find((step) => step.tag)?.tag;
  if (tag) {
    const worded = /^\p{L}+$/u.test(tag) ? readableName(tag) : tag;
    return { short: worded, way: [...way, worded] };
  }
  if (way.length === 1) return { short: own, way };
  const isOfBranch = row.kind === 'choice' && way.length === 2;
  if ('use' in item && !isOfBranch) return { short: qualified(way.at(-2), own), way };
  const wrapper = elements.findIndex((each) => each !== item && survey.census(each).values === 1);
  const isTelling = wordsOf(own).length > 1 && (wrapper < 0 || !/\b(?:id|code|value)$/i.test(own));
  if (isTelling || isOfBranch) return { short: own, way };
  const holder = way.at(wrapper < 0 ? -2 : tellingStep(way, wrapper));
  // In an "Order line", a "Line item › Quantity" is just the quantity.
  const isCore =
    way.length === 2 &&
    elements[0]?.mandatory &&
    survey.isDense &&
    wordsOf(holder ?? '')[0] === wordsOf(labelFor(row, survey.t)).at(-1);
  return { short: isCore ? own : joinLabels(holder, own), way };
}
