import type { ReactNode } from 'react';
import type { Fact } from '../../presentation/plan.js';
import { factSuffix, factText } from '../../presentation/summary/fact-text.js';
import { ValueText } from '../../widgets/value-text.js';
import { useDifferences } from '../changes/change-summary.js';
import { useFormContext } from '../form-context.js';
import { useSources } from './use-sources.js';

/** The style sheet tells no more apart. */
const MOST_COUNTED = 7;

/** Copies of what a document is known by. They follow every edit, and have no `data-path`. */
export function KeyFacts(): ReactNode {
  const { t, plan, controller } = useFormContext();
  useSources(controller.payload.root, plan.summarySources);
  const { marks } = controller;
  useDifferences(marks);
  const isAltered = ({ item, lead, unit }: Fact): boolean =>
    [item, lead, unit].some((each) => each && marks.of(each));
  const facts = plan.summary().filter(({ item }) => item.value?.trim());
  if (facts.length === 0) return null;
  return (
    <div className="htf-key-facts" role="group" aria-label={t('keyFacts')}>
      <dl data-count={Math.min(facts.length, MOST_COUNTED)}>
        {facts.map((fact, at) => (
          <div
            key={at}
            data-amount={fact.isAmount ? '' : undefined}
            data-altered={isAltered(fact) ? '' : undefined}
          >
            <dt>{fact.label}</dt>
            <dd>
              <ValueText>{factText(fact, t)}</ValueText>{' '}
              {factSuffix(fact, t) && (
                <small>
                  <ValueText>{factSuffix(fact, t)}</ValueText>
                </small>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
