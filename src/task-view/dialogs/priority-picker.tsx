import type { ReactNode } from 'react';
import { Checkbox } from '../../components/controls.js';
import type { Translate } from '../../i18n/messages.js';
import { priorityLabel } from '../../task-text/task-wording.js';
import { PRIORITIES } from '../../task/task.js';

interface Props {
  readonly id: string;
  readonly value: number;
  readonly onChange: (priority: number) => void;
  readonly t: Translate;
}

export function PriorityPicker({ id, value, onChange, t }: Props): ReactNode {
  return (
    <div className="htf-parties" role="radiogroup" aria-label={t('priority')}>
      {PRIORITIES.map((priority) => (
        <label key={priority}>
          <Checkbox
            type="radio"
            name={id}
            checked={priority === value}
            onChange={() => onChange(priority)}
          />
          {priorityLabel(priority, t)}
        </label>
      ))}
    </div>
  );
}
