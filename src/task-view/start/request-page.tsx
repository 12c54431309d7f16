import { useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { mergeSettings, SettingsContext, useSettings } from '../../form/form-settings.js';
import type { StartedProcess } from '../../task/start.js';
import type { TaskService } from '../../task/task-service.js';
import { isFinished } from '../../task/task.js';
import { HumanTaskForm } from '../human-task-form.js';
import { HelpTopics } from '../regions/task-header.js';
import type { HumanTask } from '../use-human-task.js';
import { Confirmation } from './confirmation.js';
import { NewRequest } from './new-request.js';
import { OtherRequest } from './other-request.js';
import { requestWording } from './request-wording.js';
import type { StartFormProps } from './start-form.js';
import { StartHeading } from './start-heading.js';

interface Props extends StartFormProps {
  readonly service: TaskService;
  readonly process: string;
  readonly takesFocus: boolean;
  /** Undefined where the host has named the process. */
  readonly onBack: (() => void) | undefined;
  readonly onAnother: () => void;
}

/** One request, from its empty form to its confirmation. The next one needs a page of its own. */
export function RequestPage(props: Props): ReactNode {
  const { service, process, drafts, onDirtyChange, beforeOutcome } = props;
  const settings = mergeSettings(useContext(SettingsContext), props);
  const { t } = useSettings(props);
  const [request] = useState(() => new NewRequest(service, process, { drafts, t }));
  useEffect(() => request.setSurroundings({ drafts, t }), [request, drafts, t]);
  return (
    <HumanTaskForm
      {...settings}
      {...{ drafts, onDirtyChange, beforeOutcome }}
      service={request}
      taskId={process}
      messages={{ ...settings.messages, ...requestWording(t) }}
    >
      {(view) => <Request {...props} {...{ view, request }} />}
    </HumanTaskForm>
  );
}

function Request(props: Props & { view: HumanTask; request: NewRequest }): ReactNode {
  const { view, request, drafts, takesFocus, onStart, onOpenTask, onBack, onAnother } = props;
  const { task, payload, regions, isDirty, isBusy } = view;
  const { t } = useSettings(props, task?.definition.labels);
  const arrival = task && isFinished(task) ? request.arrival : undefined;
  const started = arrival?.started;
  const told = useRef<StartedProcess>(undefined);
  useEffect(() => {
    if (!started || told.current === started) return;
    told.current = started;
    onStart?.(started);
  });

  const taskId = started?.taskId;
  const isBlank = payload?.items.length === 0;
  const hasReceipt = isDirty || arrival?.hasReceipt;
  const description = task?.description?.trim();
  return (
    <>
      <StartHeading
        above={task && !started ? t('newRequest') : undefined}
        title={task ? t.text(task.title) : t('newRequest')}
        takesFocus={takesFocus}
      >
        {onBack && !started && (
          <OtherRequest {...{ t, isBusy }} wouldLoseInput={isDirty && !drafts} onLeave={onBack} />
        )}
        {description && !started && (
          <p className="htf-description" dir="auto">
            {t.text(description)}
          </p>
        )}
        {!started && <HelpTopics help={task?.definition.help} t={t} />}
      </StartHeading>
      {arrival ? (
        <Confirmation
          {...{ t, onAnother }}
          isLate={arrival.isLate}
          hasLaterChanges={isDirty}
          onOpenTask={onOpenTask && taskId !== undefined ? () => onOpenTask(taskId) : undefined}
        />
      ) : (
        regions.status
      )}
      {!isBlank && (!started || hasReceipt) && regions.payload}
      {regions.actions}
    </>
  );
}
