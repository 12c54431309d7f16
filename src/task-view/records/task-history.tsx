import type { ReactNode } from 'react';
import { readableToken } from '../../i18n/labels.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import type { HistoryEntry } from '../../task/records.js';
import { partiesLabel } from '../../task-text/task-wording.js';
import { TASK_ACTIONS } from '../../task/task.js';
import { SavedChanges } from '../changes/saved-changes.js';
import { Byline, RecordList } from './record-list.js';
import type { RegionProps } from '../regions/region-props.js';

const WORDED = [...TASK_ACTIONS, 'create', 'detach', 'priority'] as const;
/** How many of the latest saves show their changes unasked. Each costs a request for a whole payload. */
const RECENT = 5;

export function TaskHistory(props: RegionProps): ReactNode {
  const { session, task, settings } = props;
  const { t } = settings;
  const hasVersions = !!session.service.getPayloadVersion && !session.copy?.root?.withheld;
  return (
    <RecordList
      {...props}
      kind="history"
      load={(signal) => session.service.getHistory?.(task.id, { signal })}
    >
      {(entry, index, all) => (
        <li key={index} className="htf-line">
          <span>{describe(entry, t)}</span>
          <Byline by={entry.by} at={entry.at} t={t} />
          {hasVersions && entry.action !== 'create' && entry.version !== undefined && (
            <SavedChanges
              {...props}
              version={entry.version}
              previous={all.slice(0, index).findLast(isVersioned)?.version}
              isRecent={all.slice(index).filter(isVersioned).length <= RECENT}
            />
          )}
        </li>
      )}
    </RecordList>
  );
}

function isVersioned({ version }: HistoryEntry): boolean {
  return version !== undefined;
}

function describe({ action, by, to, outcome, version }: HistoryEntry, t: Translate): string {
  if (action === 'complete' && outcome) {
    const what = outcomeLabel(outcome, t);
    return to?.length
      ? t('nowWith', { what, name: partiesLabel(to, t) })
      : t('completedAs', { outcome: what });
  }
  // The process itself, or a task beside this one, has changed the payload.
  if (action === 'save' && !by && version !== undefined) return t('changedElsewhere');
  const known = WORDED.find((each) => each === action);
  const what = known ? t(`did_${known}`) : (t.label(`history.${action}`) ?? readableToken(action));
  return to?.length ? t('nowWith', { what, name: partiesLabel(to, t) }) : what;
}
