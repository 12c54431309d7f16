import type { Item } from '../../payload/items/item.js';
import { labelFor } from '../../payload/text/wording.js';
import type { BandNode, PlanNode } from '../plan.js';
import type { Setting } from '../setting.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { holdsMatrix, matrixOf, type Matrix } from './find-matrix.js';
import { areTwins } from './find-twins.js';
import { isChoiceOfLines, isLine, isNamesake } from './merge-wrappers.js';
import { foldedValuesOf } from './rank-sections.js';

/** The most values of a section that shares the width with others, and of one of a pair. */
const MOST = { reading: 12, editing: 6, twin: 40, flowing: 5, depthOfRecord: 3 };
const MOST_IN_ONE_GRID = 120;
/** Fills whole lines, whether there are two, three, four or six columns. */
const RUN_LENGTH = 24;

type Stretch = {
  readonly look: BandNode['look'] | undefined;
  readonly parts: Item[];
  readonly matrix?: Matrix | undefined;
};

/** Puts twins in pairs and small sections in bands. Very many fields go in runs. */
export function sideBySide(
  parts: readonly Item[],
  { survey, isTop }: Setting,
  plan: (part: Item) => PlanNode[],
): PlanNode[] {
  const keys = new Set<string>();
  const stretches = stretchesOf(parts, survey);
  return stretches.flatMap(({ look, parts: members, matrix }, at): PlanNode[] => {
    const nodes = members.flatMap(plan);
    if (!look) return nodes;
    // A band keeps its key when its first member goes, or the others would be drawn anew.
    const homes = members.map((part) => survey.settle<{ key?: string }>('band', part, () => ({})));
    const key =
      homes.find((home) => home.key && !keys.has(home.key))?.key ??
      `band ${members[0]?.id} ${keys.size}`;
    keys.add(key);
    for (const home of homes) home.key = key;
    const flows =
      look === 'blocks' &&
      survey.isReading &&
      !isTop &&
      fillsColumns(stretches[at - 1], members, survey);
    const [, second, third] = members;
    const isLed = members.length === 3 && !!second && !!third && areTwins(second, third, survey);
    const headings = matrix?.columns.map((column) => labelFor(column, survey.t));
    return nodes.length > 0
      ? [{ kind: 'band', key, look: flows ? 'flow' : look, isLed, headings, nodes }]
      : [];
  });
}

function stretchesOf(parts: readonly Item[], survey: Survey): Stretch[] {
  const runStarts = runStartsOf(parts, survey);
  const stretches: Stretch[] = [];
  parts.forEach((part, at) => {
    const last = stretches.at(-1);
    if (last?.look === 'pair' && last.parts.length === 1) return void last.parts.push(part);
    const matrix = matrixOf(part, survey);
    const look = matrix
      ? 'matrix'
      : runStarts && isLine(part, survey)
        ? 'run'
        : lookOf(part, parts[at + 1], survey);
    const goesOn =
      last &&
      last.look === look &&
      last.matrix === matrix &&
      look !== 'pair' &&
      !runStarts?.has(part);
    if (goesOn) last.parts.push(part);
    else stretches.push({ look, matrix, parts: [part] });
  });
  return stretches;
}

function lookOf(part: Item, next: Item | undefined, survey: Survey): Stretch['look'] {
  const shares = survey.isDense || (survey.isReading && !survey.isTree && part.kind === 'group');
  if (!shares || !canShare(part, survey)) return undefined;
  const { values } = survey.census(part);
  const most = survey.isReading ? MOST.reading : MOST.editing;
  if (values > MOST.twin || holdsMatrix(part, survey)) return undefined;
  const isBig = values > most || (survey.isDense && !!next && survey.census(next).values > most);
  if (next && isBig && canShare(next, survey) && areTwins(part, next, survey)) return 'pair';
  return values > most ? undefined : 'blocks';
}

/** Whether these come in pieces small enough, and with enough before them, to flow down columns. */
function fillsColumns(
  before: Stretch | undefined,
  parts: readonly Item[],
  survey: Survey,
): boolean {
  const counts = parts.map((part) => survey.census(part));
  const fields = before?.parts.filter((part) => isLine(part, survey)).length ?? 0;
  const pieces = counts.reduce((sum, { depth }) => sum + depth, fields > 2 ? 1 : 0);
  return (
    pieces > 1 && counts.every(({ values, depth }) => values <= MOST.flowing * Math.max(depth, 1))
  );
}

function canShare(part: Item, survey: Survey): boolean {
  if (isChoiceOfLines(part, survey) || matrixOf(part, survey)) return false;
  if (isNamesake(part, survey) || (survey.isReading && survey.census(part).prose > 0)) return false;
  if (isLine(part, survey) || isTable(part, survey) || survey.census(part).hasTable) return false;
  // What the document is about does not stand in a corner.
  if (part.kind === 'repeat' && part.mandatory && survey.census(part).depth > MOST.depthOfRecord)
    return false;
  if (part.kind === 'repeat' && (part.parts.length > 1 || !survey.isDense)) return false;
  return !survey.isHosts(part) && !survey.layoutOf(part) && !foldedValuesOf(part, survey);
}

/** A keystroke makes the browser lay out all of the grid that it is in. */
function runStartsOf(parts: readonly Item[], survey: Survey): ReadonlySet<Item> | undefined {
  const parent = parts[0]?.parent;
  return (
    parent &&
    survey.settle('runs', parent, () => {
      const values = parts.filter((part) => part.kind === 'value' && !part.concealed);
      if (values.length <= MOST_IN_ONE_GRID) return undefined;
      return new Set(values.filter((_, at) => at % RUN_LENGTH === 0));
    })
  );
}
