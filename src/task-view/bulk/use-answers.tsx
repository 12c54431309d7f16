import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { elementNear } from '../../components/focus/tree.js';
import type { ResolvedSettings } from '../../form/form-settings.js';
import type { Party } from '../../task/task.js';
import { PartyPicker } from '../dialogs/party-picker.js';
import { PasswordField } from '../dialogs/password-field.js';
import { TextField } from '../regions/text-field.js';
import { TaskSession } from '../session/task-session.js';
import type { BulkRun } from './bulk-run.js';
import { needsComment, takesComment } from './errand.js';

interface Answers {
  readonly fields: ReactNode;
  /** Starts the run, or puts the focus on what is lacking. */
  readonly confirm: (event: SyntheticEvent) => void;
}

/** What is asked once for all the tasks: whatever any of them would ask alone. */
export function useAnswers(
  run: BulkRun,
  settings: ResolvedSettings,
  comments: Map<string, string>,
): Answers {
  const { deed, waiting } = run;
  const { t } = settings;
  const id = useId();
  const [to, setTo] = useState<readonly Party[]>([]);
  const [comment, setComment] = useState(comments.get(JSON.stringify(deed)) ?? '');
  const [password, setPassword] = useState('');
  const [isTried, setTried] = useState(false);
  // The search for people goes by one task. The service still judges the choice for each.
  const [task] = waiting;
  const [session] = useState(() => new TaskSession(run.service, run.entries[0]?.row.id ?? '', {}));

  const isCommentRequired = waiting.some((each) => needsComment(each, deed));
  const asks = {
    to: deed.action === 'reassign',
    comment: waiting.some((each) => takesComment(each, deed)),
    password: deed.action === 'complete' && waiting.some((each) => each.needsPassword),
  };
  const lacks = {
    to: asks.to && to.length === 0,
    comment: isCommentRequired && !comment.trim(),
    password: asks.password && !password,
  };
  const confirm = ({ currentTarget }: SyntheticEvent): void => {
    if (run.unread > 0 || !task) return;
    const missing = Object.entries(lacks).find(([, isLacking]) => isLacking)?.[0];
    setTried(!!missing);
    if (missing) return elementNear(currentTarget, `${id}-${missing}`)?.focus();
    setPassword('');
    void run.start({
      ...(asks.to && { to }),
      ...(asks.comment && comment.trim() && { comment }),
      ...(asks.password && { password }),
    });
  };
  const fields = (
    <>
      {asks.to && task && (
        <PartyPicker
          {...{ session, task, settings }}
          id={`${id}-to`}
          chosen={to}
          onChange={setTo}
          action="reassign"
          error={isTried && lacks.to ? t('chooseSomeone') : undefined}
        />
      )}
      {asks.comment && (
        <TextField
          id={`${id}-comment`}
          label={t('comment')}
          value={comment}
          onChange={(text) => (comments.set(JSON.stringify(deed), text), setComment(text))}
          rows={2}
          isRequired={isCommentRequired}
          error={isTried && lacks.comment ? t('commentNeeded') : undefined}
        />
      )}
      {asks.password && (
        <PasswordField
          id={`${id}-password`}
          value={password}
          onChange={setPassword}
          onEnter={confirm}
          fault={isTried ? 'needed' : run.isPasswordWrong ? 'wrong' : undefined}
          t={t}
        />
      )}
    </>
  );
  return { fields, confirm };
}
