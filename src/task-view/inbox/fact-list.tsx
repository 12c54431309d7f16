import type { ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import type { TaskSummary } from '../../task/task.js';
import { ValueText } from '../../widgets/value-text.js';
import { fieldFacts } from './key-facts.js';
import { useFacts, type Describer } from './use-describer.js';
import type { Read } from './use-readings.js';

interface Props extends Read {
  readonly id?: string | undefined;
  readonly task: TaskSummary;
  readonly describer: Describer;
  readonly t: Translate;
  /** Adds the payload's facts to the engine's fields, which a row shows alone. */
  readonly isWhole?: boolean;
}

export function hasFields({ fields = {} }: TaskSummary): boolean {
  return Object.values(fields).some((text) => text.trim());
}

/** A task's key facts. In a row, their room is kept from the start, so that nothing moves. */
export function FactList({ id, task, reading, error, describer, t, isWhole }: Props): ReactNode {
  const fields = fieldFacts(task, reading ? describer.tFor(reading.task) : t);
  const found = useFacts(describer, isWhole || fields.length === 0 ? reading : undefined);
  const others = found?.filter(({ text }) => fields.every((field) => field.text !== text)) ?? [];
  const facts = fields.length > 0 ? [...fields, ...others] : error === undefined ? found : null;
  return (
    <div id={id} className="htf-brief" data-pending={facts === undefined ? '' : undefined}>
      {facts === null && <p>{t('factsFailed')}</p>}
      {facts?.length === 0 && reading?.task.description && <p>{reading.task.description}</p>}
      {!!facts?.length && (
        <dl>
          {facts.map(({ label, text, suffix, isAmount }, at) => (
            <div key={at} data-amount={isAmount ? '' : undefined}>
              <dt title={label}>{label}</dt>
              <dd>
                <ValueText>{text}</ValueText>{' '}
                {suffix && (
                  <small>
                    <ValueText>{suffix}</ValueText>
                  </small>
                )}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
