import { faultLine } from '../../form/feedback/refusal.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import { partiesLabel, whyReadOnly } from '../../task-text/task-wording.js';
import { TaskError } from '../../task/task-error.js';
import type { Task } from '../../task/task.js';
import { messageOf } from '../../xml/document-error.js';
import { titleOf } from '../task-failure.js';
import type { Fate } from './errand.js';
import type { Deed } from './offers.js';

/** A fate in words. */
export interface Result {
  readonly kind: Fate['kind'];
  readonly text: string;
  readonly details: readonly string[];
}

const MOST_LISTED = 3;

export function resultOf(fate: Fate, deed: Deed, task: Task | undefined, t: Translate): Result {
  const [text = '', ...all] = linesOf(fate, deed, task, t).flatMap((line) => line || []);
  const more =
    all.length > MOST_LISTED ? [t('summaryMore', { count: all.length - MOST_LISTED })] : [];
  return { kind: fate.kind, text, details: [...all.slice(0, MOST_LISTED), ...more] };
}

function linesOf(
  fate: Fate,
  deed: Deed,
  task: Task | undefined,
  t: Translate,
): (string | false | undefined)[] {
  switch (fate.kind) {
    case 'done':
      return [
        deed.action === 'complete'
          ? t('completedAs', { outcome: outcomeLabel(deed.outcome, t) })
          : t(`did_${deed.action}`),
        fate.lacksComment && t('bulkNoComment'),
      ];
    case 'invalid':
    case 'warned': {
      const count = fate.faults.length;
      const title = fate.kind === 'warned' ? t('bulkWarned') : t('summaryTitle', { count });
      return [title, ...fate.faults.map((fault) => faultLine(fault, t))];
    }
    case 'changed': {
      const { by, action, outcome } = fate.rival ?? {};
      const name = by && partiesLabel([by], t);
      if (!name) return [t('changedMeanwhile')];
      return [
        t('changedMeanwhile'),
        action === 'complete' && outcome
          ? t('decidedByOther', { name, outcome: outcomeLabel(outcome, t) })
          : t('actedByOther', { name }),
      ];
    }
    case 'failed': {
      const { error } = fate;
      const faults = error instanceof TaskError ? error.faults : [];
      const lines = faults.map(({ path, message }) => (path ? `${path}: ` : '') + t.text(message));
      return [t(titleOf(error)), ...(lines.length > 0 ? lines : [messageOf(error)])];
    }
    case 'unknown':
      return [t('bulkUnknown'), t(titleOf(fate.error))];
    case 'unsure':
      return [t('unsureWhose')];
    case 'unsaved':
      return [t('bulkUnsaved')];
    case 'notOffered':
      return [t('bulkNotOffered'), deed.action === 'complete' && task && whyReadOnly(task, t)];
    case 'calledOff':
      return [t('bulkCalledOff')];
    case 'cancelled':
    case 'wrongPassword':
      return [t('bulkCancelled')];
  }
}
