import { translator } from '../../i18n/messages.js';
import { explainContent } from '../../payload/faults/explain-content.js';
import { describeFault, type Fault } from '../../payload/faults/fault.js';
import { findingFaults } from '../../payload/faults/find-faults.js';
import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { Question } from '../../payload/versions/census.js';
import type { EarlierVersion } from '../../payload/versions/earlier-version.js';
import { arrangeChildren } from '../../payload/write/arrange.js';
import { offOptions } from '../../rules/item-faults.js';
import type { Judge } from '../../rules/judge.js';
import type { Rule } from '../../rules/rule.js';
import { TaskError } from '../../task/task-error.js';
import type { Work } from '../../xml/slices.js';

const MOST_FAULTS = 1_000;

/**
 * Values that nobody can pick: outside a fixed list of options, or invalid in an item that is always
 * hidden. Where the task's first payload is unknown, any stored value would pass for having come
 * with it, so this also takes in those that other edits have made unfit.
 */
export function* unpickable(
  { engine, payload: { root } }: Judge,
  lastSave: EarlierVersion,
  rules: readonly Rule[],
): Work<Fault[]> {
  const { isKnown } = root.state.arrival;
  const mayHide = !isKnown || rules.some(({ hidden }) => hidden !== undefined);
  const hidden = mayHide ? (yield* findingFaults(root)).filter(({ item }) => item.hidden) : [];
  const unlisted = engine.ruled.flatMap(
    (item) => (item instanceof NamedItem && offOptions(item)) || [],
  );
  return [...hidden, ...unlisted].filter(({ item }) => {
    const isUnfinished = isKnown && [item, ...item.ancestors].some(({ ruling }) => ruling.mayShift);
    if (isUnfinished || !(item instanceof NamedItem) || !item.source || item.invisible)
      return false;
    return item.changed && lastSave.differs(item);
  });
}

export async function outcomeFaults(judge: Judge, outcome: string): Promise<Fault[]> {
  const { errors, notices } = await judge.verdictFor(outcome);
  return [...errors, ...notices.filter(isNewlyMisplaced)];
}

/** The form keeps the order of what is loaded, right or wrong, but never makes it wrong. */
function isNewlyMisplaced({ code, item: { owner } }: Fault): boolean {
  return code === 'misplaced' && !!owner && owner.state.arrival.isNew(owner, disorderIn(owner));
}

function disorderIn({ state, place, declaration, standing }: ElementItem): Question {
  return {
    id: 'disorder',
    answers(source) {
      const element = new ElementItem(state, place, { declaration, standing, source });
      const faults = element.binding.fits ? [] : explainContent(element, arrangeChildren(element));
      return [String(faults.some(({ code }) => code === 'misplaced'))];
    },
  };
}

/** Even the path of a withheld item says that it is there. */
export function readablePath(item: Item): string {
  return ([item, ...item.ancestors].find(({ withheld }) => !withheld) ?? item).path;
}

export function refuse(found: readonly Fault[]): void {
  const t = translator();
  const faults = found
    .slice(0, MOST_FAULTS)
    .map((fault) => ({ path: readablePath(fault.item), message: describeFault(fault, t) }));
  const [first] = faults;
  if (!first) return;
  throw new TaskError('invalid', `The payload is not valid at "${first.path}": ${first.message}.`, {
    faults,
  });
}
