import type { ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import { partiesLabel } from '../../task-text/task-wording.js';
import type { ChainStep } from '../../task/records.js';
import type { RegionProps } from '../regions/region-props.js';
import { Byline, RecordList } from './record-list.js';

/** Who has had the task and what they decided, who has it, and who will. */
export function TaskChain(props: RegionProps): ReactNode {
  const { session, task, settings } = props;
  return (
    <RecordList
      {...props}
      kind="chain"
      load={(signal) => session.service.getChain?.(task.id, { signal })}
    >
      {(step, index) => <Step key={index} step={step} t={settings.t} />}
    </RecordList>
  );
}

function Step({ step, t }: { readonly step: ChainStep; readonly t: Translate }): ReactNode {
  const { title, state, participants } = step;
  return (
    <li
      className="htf-step"
      data-state={state}
      aria-current={state === 'current' ? 'step' : undefined}
    >
      <p>
        {title && <bdi>{t.text(title)}</bdi>} <span className="htf-tag">{standingOf(step, t)}</span>
      </p>
      <ul>
        {participants.map(({ party, outcome, at }, index) => (
          <li key={index}>
            <bdi>{partiesLabel([party], t)}</bdi>{' '}
            {outcome && <strong>{outcomeLabel(outcome, t)}</strong>}{' '}
            <Byline by={undefined} at={at} t={t} />
          </li>
        ))}
      </ul>
    </li>
  );
}

function standingOf({ state, kind, participants }: ChainStep, t: Translate): string {
  const count = participants.filter(({ outcome }) => outcome).length;
  const isCounted = kind === 'vote' && state !== 'future';
  const nature = isCounted
    ? t('chainVotes', { count, total: participants.length })
    : kind && t(`chain_${kind}`);
  return [t(`chain_${state}`), nature].filter(Boolean).join(' · ');
}
