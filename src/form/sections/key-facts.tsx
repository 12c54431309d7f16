import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import type { NamedItem } from '../../payload/items/named-item.js';
import { valueText } from '../../payload/text/value-text.js';
import { factText } from '../../presentation/summary/fact-text.js';
import { ValueText } from '../../widgets/value-text.js';
import { useFormContext } from '../form-context.js';

/** Copies of what a document is known by. They follow every edit, and have no `data-path`. */
export function KeyFacts(): ReactNode {
  const { t, plan, controller } = useFormContext();
  const { root } = controller.payload;
  const subscribe = useCallback((listener: () => void) => root.subscribe(listener), [root]);
  const snapshot = (): string => {
    const unitOf = (unit: NamedItem | undefined): string => (unit?.value ? valueText(unit, t) : '');
    const facts = plan.summary().filter(({ item }) => item.value?.trim());
    return JSON.stringify(
      facts.map((fact) => [fact.label, factText(fact, t), unitOf(fact.unit), fact.isAmount]),
    );
  };
  const facts = JSON.parse(useSyncExternalStore(subscribe, snapshot, snapshot)) as [
    string,
    string,
    string,
    boolean,
  ][];
  if (facts.length === 0) return null;
  return (
    <div className="htf-key-facts" role="group" aria-label={t('keyFacts')}>
      <dl>
        {facts.map(([label, text, unit, isAmount], at) => (
          <div key={at} data-amount={isAmount ? '' : undefined}>
            <dt>{label}</dt>
            <dd>
              <ValueText>{text}</ValueText>{' '}
              {unit && (
                <small>
                  <ValueText>{unit}</ValueText>
                </small>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
