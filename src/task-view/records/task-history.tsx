import type { ReactNode } from 'react';
import { readableToken } from '../../i18n/labels.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import type { HistoryEntry } from '../../task/records.js';
import { partiesLabel } from '../../task-text/task-wording.js';
import { TASK_ACTIONS } from '../../task/task.js';
import { Byline, RecordList } from './record-list.js';
import type { RegionProps } from '../regions/region-props.js';

const WORDED = [...TASK_ACTIONS, 'create', 'detach'] as const;

export function TaskHistory(props: RegionProps): ReactNode {
  const { session, task, settings } = props;
  const { t } = settings;
  return (
    <RecordList
      {...props}
      kind="history"
      load={(signal) => session.service.getHistory?.(task.id, { signal })}
    >
      {(entry, index) => (
        <li key={index} className="htf-line">
          <span>{describe(entry, t)}</span>
          <Byline by={entry.by} at={entry.at} t={t} />
        </li>
      )}
    </RecordList>
  );
}

function describe({ action, to, outcome }: HistoryEntry, t: Translate): string {
  if (action === 'complete' && outcome)
    return t('completedAs', { outcome: outcomeLabel(outcome, t) });
  const known = WORDED.find((each) => each === action);
  const what = known ? t(`did_${known}`) : (t.label(`history.${action}`) ?? readableToken(action));
  return to?.length ? t('nowWith', { what, name: partiesLabel(to, t) }) : what;
}
