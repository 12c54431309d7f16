import type { ReactNode } from 'react';
import { Checkbox } from '../../components/controls.js';
import type { Translate } from '../../i18n/messages.js';
import type { Scope } from '../../task/records.js';
import { hasFeature, type Task } from '../../task/task.js';

interface Props {
  readonly task: Task;
  readonly scope: Scope | undefined;
  readonly t: Translate;
}

/** Lets the person keep what they add from later tasks, where the engine has scopes. */
export function ScopeChoice(
  props: Props & { readonly onChange: (scope: Scope) => void },
): ReactNode {
  const { task, scope, t, onChange } = props;
  if (!hasFeature(task, 'scope')) return null;
  return (
    <label className="htf-opt-in">
      <Checkbox
        checked={scope === 'task'}
        onChange={(isOn) => onChange(isOn ? 'task' : 'process')}
      />
      {t('scopeChoice')}
    </label>
  );
}

export function ScopeMark({ task, scope, t }: Props): ReactNode {
  if (!hasFeature(task, 'scope') || scope !== 'task') return null;
  return (
    <span className="htf-tag" data-scope={scope}>
      {t('scopeMark')}
    </span>
  );
}
