import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { Button } from '../../components/button.js';
import { Checkbox } from '../../components/controls.js';
import { elementNear } from '../../components/focus/tree.js';
import { hasFeature, needsParty, type Party, type SystemAction } from '../../task/task.js';
import { Dialog } from '../../components/dialog.js';
import { PartyPicker } from './party-picker.js';
import { PasswordField } from './password-field.js';
import { PriorityPicker } from './priority-picker.js';
import { ScopeChoice } from '../records/scope.js';
import type { RegionProps } from '../regions/region-props.js';
import { TextField } from '../regions/text-field.js';
import type { Intent } from '../session/intent.js';
import type { Question } from './questions.js';
import { titleOf } from './titles.js';

/** Asks for what an outcome or an action needs. The comment outlives it, and the password does not. */
export function ActionDialog(props: RegionProps & { readonly question: Question }): ReactNode {
  const { session, task, settings, question } = props;
  const { t } = settings;
  const { intent, needsComment, answer } = question;
  const { comment } = session;
  const id = useId();
  const [to, setTo] = useState<readonly Party[]>(intent.to ?? []);
  const [days, setDays] = useState('7');
  const [reapproval, setReapproval] = useState(false);
  const [priority, setPriority] = useState('priority' in intent ? intent.priority : 0);
  const [password, setPassword] = useState('');
  const [isTried, setTried] = useState(false);

  const { action } = intent;
  const title = titleOf(intent, t);
  const passing = passingOf(intent);
  const asks = {
    days: action === 'renew',
    reapproval: action === 'requestInfo' && hasFeature(task, 'reapproval'),
    comment: action !== 'priority' && (needsComment || task.access?.comments === 'write'),
  };
  const lacks = {
    password: !!question.password && !password,
    to: !!passing && to.length === 0,
    days: asks.days && !/^[1-9]\d{0,3}$/.test(days.trim()),
    comment: needsComment && comment.isBlank,
  };
  const confirm = ({ currentTarget }: SyntheticEvent): void => {
    setTried(true);
    const missing = Object.entries(lacks).find(([, isLacking]) => isLacking)?.[0];
    if (missing) return elementNear(currentTarget, `${id}-${missing}`)?.focus();
    answer({
      ...intent,
      ...(passing && { to }),
      ...(asks.days && { duration: `P${days.trim()}D` }),
      ...(asks.reapproval && { reapproval }),
      ...(action === 'priority' && { priority }),
      ...(asks.comment && !comment.isBlank && comment.remark),
      ...(question.password && { password }),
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
      {action === 'withdraw' && <p>{t('withdrawWarning')}</p>}
      {question.password && (
        <PasswordField
          id={`${id}-password`}
          value={password}
          onChange={setPassword}
          onEnter={confirm}
          fault={isTried ? 'needed' : question.password === 'wrong' ? 'wrong' : undefined}
          t={t}
        />
      )}
      {passing && (
        <PartyPicker
          {...props}
          id={`${id}-to`}
          chosen={to}
          onChange={setTo}
          action={passing}
          error={isTried && lacks.to ? t('chooseSomeone') : undefined}
        />
      )}
      {asks.reapproval && (
        <label className="htf-opt-in">
          <Checkbox checked={reapproval} onChange={setReapproval} />
          {t('reapproval')}
        </label>
      )}
      {action === 'priority' && (
        <PriorityPicker id={id} value={priority} onChange={setPriority} t={t} />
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
      {asks.comment && (
        <ScopeChoice
          {...{ task, t }}
          scope={comment.scope}
          onChange={(scope) => comment.setScope(scope)}
        />
      )}
      {action !== 'complete' && session.copy?.isDirty && task.actions.includes('save') && (
        <p className="htf-help">{t('savesFirst')}</p>
      )}
    </Dialog>
  );
}

/** The action by which the task goes to people who are still to be chosen. */
function passingOf({ action, to }: Intent): SystemAction | undefined {
  if (action === 'complete') return to && 'route';
  return action !== 'save' && action !== 'priority' && needsParty(action) ? action : undefined;
}
