import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import { partiesLabel } from '../../task-text/task-wording.js';
import type { Report } from './use-queue.js';

interface Props {
  readonly report: Report | undefined;
  readonly openId: string | undefined;
  readonly onOpen: (taskId: string) => void;
  readonly t: Translate;
}

/** Says what was done. The region is always there, since one that comes with its text is not announced. */
export function ReportLine({ report, openId, onOpen, t }: Props): ReactNode {
  const doneId = report?.task.id;
  return (
    <div className="htf-report" data-region="report" data-filled={report ? '' : undefined}>
      <span role="status">
        {report && <span key={report.key}>{wordsOf(report, t)}</span>}
        {report?.end && <strong>{` ${t(report.end)}`}</strong>}
      </span>{' '}
      {doneId !== undefined && doneId !== openId && (
        <Button look="link" onClick={() => onOpen(doneId)}>
          {t('openTask')}
        </Button>
      )}
    </div>
  );
}

function wordsOf({ task, intent }: Report, t: Translate): string {
  const what =
    intent.action === 'complete'
      ? t('completedAs', { outcome: outcomeLabel(intent.outcome, t) })
      : t(`did_${intent.action}`);
  // Many engines give every task of a kind the same title.
  const title = task.number ? `${task.title} (${task.number})` : task.title;
  const name = partiesLabel(intent.to ?? [], t);
  return t('doneWith', { title, what: name ? t('nowWith', { what, name }) : what });
}
