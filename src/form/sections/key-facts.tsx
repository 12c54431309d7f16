import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { valueText } from '../../payload/text/value-text.js';
import { factText } from '../../presentation/summary/fact-text.js';
import { ValueText } from '../../widgets/value-text.js';
import { useFormContext } from '../form-context.js';

/** Copies of what a document is known by. They follow every edit, and have no `data-path`. */
export function KeyFacts(): ReactNode {
  const { t, plan, controller } = useFormContext();
  const { root } = controller.payload;
  const subscribe = useCallback((listener: () => void) => root.subscribe(listener), [root]);
  // It is asked on every key, so it leaves the wording to the few that change a fact.
  const snapshot = (): string =>
    JSON.stringify(plan.summary().map(({ label, item, unit }) => [label, item.value, unit?.value]));
  useSyncExternalStore(subscribe, snapshot, snapshot);
  const facts = plan.summary().filter(({ item }) => item.value?.trim());
  if (facts.length === 0) return null;
  return (
    <div className="htf-key-facts" role="group" aria-label={t('keyFacts')}>
      <dl>
        {facts.map((fact, at) => (
          <div key={at} data-amount={fact.isAmount ? '' : undefined}>
            <dt>{fact.label}</dt>
            <dd>
              <ValueText>{factText(fact, t)}</ValueText>{' '}
              {fact.unit?.value && (
                <small>
                  <ValueText>{valueText(fact.unit, t)}</ValueText>
                </small>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
