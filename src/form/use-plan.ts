import { useMemo } from 'react';
import type { Translate } from '../i18n/messages.js';
import type { Item } from '../payload/items/item.js';
import { planPage } from '../presentation/plan-page.js';
import type { Plan, Presentation } from '../presentation/plan.js';
import type { Decisions } from '../presentation/survey.js';
import type { Judge } from '../rules/judge.js';
import { Group } from '../widgets/group.js';
import { maySelectByPath, type Registry } from '../widgets/registry.js';

interface Inputs {
  readonly judge: Judge;
  readonly registry: Registry;
  readonly t: Translate;
  readonly readOnly: boolean;
  readonly presentation: Presentation | undefined;
}

export function usePlan({ judge, registry, t, readOnly, presentation }: Inputs): Plan {
  const { root } = judge.payload;
  // A host may make its rules anew for each key that is typed, and the page must not move for that.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const decisions = useMemo((): Decisions => new Map(), [root, readOnly, presentation]);
  return useMemo(
    () =>
      planPage(root, {
        t,
        readOnly,
        presentation,
        decisions,
        summary: judge.summary,
        layoutOf: (item) => judge.layoutOf(item),
        hasOwnWidget: (item) => hasOwnWidget(item, registry),
      }),
    [root, judge, registry, t, readOnly, presentation, decisions],
  );
}

function hasOwnWidget(item: Item, registry: Registry): boolean {
  if (item.kind !== 'group' && item.kind !== 'value') return false;
  // The plan asks this of every value in the document, drawn or not.
  if (item.kind === 'value' && item.widget === undefined && !maySelectByPath(registry))
    return false;
  const { widget, by } = registry.explain(item);
  return item.kind === 'group' ? widget !== Group : by === 'path' || by === 'name';
}
