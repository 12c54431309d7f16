import { useId, useState, type MouseEvent, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { elementNear } from '../../components/focus/tree.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import { needsOneUser, needsParty, type Party } from '../../task/task.js';
import { Dialog } from '../../components/dialog.js';
import { PartyPicker } from './party-picker.js';
import type { RegionProps } from '../regions/region-props.js';
import { TextField } from '../regions/text-field.js';
import type { Question } from './questions.js';

/** Asks for the people, the time or the comment that an action needs. The comment outlives it. */
export function ActionDialog(props: RegionProps & { readonly question: Question }): ReactNode {
  const { session, task, settings, question } = props;
  const { t } = settings;
  const { intent, needsComment, answer } = question;
  const { comment } = session;
  const id = useId();
  const [to, setTo] = useState<readonly Party[]>([]);
  const [days, setDays] = useState('7');
  const [isTried, setTried] = useState(false);
  if (intent.action === 'save') return null;

  const system = intent.action === 'complete' ? undefined : intent.action;
  const title =
    intent.action === 'complete' ? outcomeLabel(intent.outcome, t) : t(`do_${intent.action}`);
  const asks = {
    to: !!system && needsParty(system),
    days: system === 'renew',
    comment: needsComment || task.access?.comments === 'write',
  };
  const lacks = {
    to: asks.to && to.length === 0,
    days: asks.days && !/^[1-9]\d{0,3}$/.test(days.trim()),
    comment: needsComment && comment.isBlank,
  };
  const confirm = ({ currentTarget }: MouseEvent): void => {
    setTried(true);
    const missing = Object.entries(lacks).find(([, isLacking]) => isLacking)?.[0];
    if (missing) return elementNear(currentTarget, `${id}-${missing}`)?.focus();
    answer({
      ...intent,
      ...(asks.to && { to }),
      ...(asks.days && { duration: `P${days.trim()}D` }),
      ...(asks.comment && !comment.isBlank && { comment: comment.text }),
    });
  };
  return (
    <Dialog
      title={title}
      onClose={() => answer(undefined)}
      actions={
        <>
          <Button onClick={() => answer(undefined)}>{t('cancel')}</Button>
          <Button look="primary" onClick={confirm}>
            {title}
          </Button>
        </>
      }
    >
      {system === 'withdraw' && <p>{t('withdrawWarning')}</p>}
      {system && asks.to && (
        <PartyPicker
          {...props}
          id={`${id}-to`}
          chosen={to}
          onChange={setTo}
          isOneUser={needsOneUser(system)}
          error={isTried && lacks.to ? t('chooseSomeone') : undefined}
        />
      )}
      {asks.days && (
        <TextField
          id={`${id}-days`}
          label={t('renewDays')}
          value={days}
          onChange={setDays}
          inputMode="numeric"
          isRequired
          error={
            isTried && lacks.days
              ? t('enter', { what: t('between', { what: t('kindInteger'), min: 1, max: 9999 }) })
              : undefined
          }
        />
      )}
      {asks.comment && (
        <TextField
          id={`${id}-comment`}
          label={t('comment')}
          value={comment.text}
          onChange={(text) => comment.set(text)}
          rows={3}
          isRequired={needsComment}
          error={isTried && lacks.comment ? t('commentNeeded') : undefined}
        />
      )}
      {system && session.copy?.isDirty && task.actions.includes('save') && (
        <p className="htf-help">{t('savesFirst')}</p>
      )}
    </Dialog>
  );
}
