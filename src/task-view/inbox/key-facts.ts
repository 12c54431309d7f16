import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { factSuffix, factText } from '../../presentation/summary/fact-text.js';
import { planBrief } from '../../presentation/summary/plan-brief.js';
import { Survey } from '../../presentation/survey.js';
import { judgingOf, openRuled, type Policy } from '../../task-payload/open-task.js';
import { fieldLabel } from '../../task-text/task-wording.js';
import { isWritable, type TaskSummary } from '../../task/task.js';
import { builtInRegistry } from '../../widgets/built-in-widgets.js';
import type { Registry } from '../../widgets/registry.js';
import type { Reading } from './reading.js';

export interface KeyFact {
  readonly label: string;
  readonly text: string;
  /** A unit, and the codes that say what an amount is. */
  readonly suffix?: string;
  readonly isAmount?: boolean;
}

/** In characters. Opening more would hold up the page for someone who has not asked for this task. */
const LONGEST_PAYLOAD = 1_000_000;

/** The values that an engine keeps beside the payload. */
export function fieldFacts({ fields = {} }: TaskSummary, t: Translate): KeyFact[] {
  return Object.entries(fields).flatMap(([name, text]) =>
    text.trim() ? { label: fieldLabel(name, t), text } : [],
  );
}

/** What the task's form would show its user of the payload, in a few values. Throws if it cannot. */
export function payloadFacts(
  { task, schema }: Reading,
  policy: Policy,
  registry: Registry,
  t: Translate,
): KeyFact[] {
  const { payload, access } = task;
  if (!payload?.trim() || payload.length > LONGEST_PAYLOAD || access?.payload === 'none') return [];
  const readOnly = !isWritable(task);
  const judging = { ...judgingOf(task, policy), readOnly, unchecked: true };
  const judge = openRuled(task, schema, payload, judging);
  try {
    const survey = new Survey(judge.payload.root, {
      t,
      readOnly,
      // An empty summary is for a page that needs none on top of it. A row has nothing else.
      summary: judge.summary?.length ? judge.summary : undefined,
      layoutOf: (item) => judge.layoutOf(item),
    });
    return planBrief(survey, (item) => isDrawnByHost(item, registry)).map((fact) => ({
      label: fact.label,
      text: factText(fact, t),
      suffix: factSuffix(fact, t),
      isAmount: fact.isAmount,
    }));
  } finally {
    judge.engine.dispose();
  }
}

/** A widget of the host's for this item, rather than one that stands in for a built-in one. */
function isDrawnByHost(item: Item, registry: Registry): boolean {
  if (item.kind !== 'value' || registry === builtInRegistry) return false;
  const { by } = registry.explain(item);
  return by !== 'builtIn' && by !== builtInRegistry.explain(item).by;
}
