import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { FormBody } from '../form/form-body.js';
import type { ResolvedSettings } from '../form/form-settings.js';
import { TaskError } from '../task/task-error.js';
import type { TaskService } from '../task/task-service.js';
import { isFinished, isWritable, type Task } from '../task/task.js';
import type { Schema } from '../xsd/schema.js';
import { ConflictNotice } from './conflict-notice.js';
import { TaskActions } from './task-actions.js';
import { TaskFailure } from './task-failure.js';
import { keyOfService, taskKey } from './task-queries.js';
import { useTaskForm } from './use-task-form.js';
import { useTaskWrites } from './use-task-writes.js';

interface Props {
  readonly service: TaskService;
  readonly task: Task;
  readonly schema: Schema;
  readonly settings: ResolvedSettings;
  readonly onComplete: ((task: Task) => void) | undefined;
}

const PROGRESS = {
  idle: undefined,
  pending: 'saving',
  success: 'saved',
  error: undefined,
} as const;
const NO_OBJECTIONS: TaskError['faults'] = [];

/** A loaded task: its payload, and the buttons that save and complete it. */
export function TaskEditor(props: Props): ReactNode {
  const { service, schema, settings, onComplete } = props;
  const { t, registry, strict } = settings;
  const client = useQueryClient();
  const queryKey = taskKey(service, props.task.id);
  // After a write the cache is a render ahead of the prop, which would look like someone else's save.
  const task = client.getQueryData<Task>(queryKey) ?? props.task;
  const writes = useTaskWrites(service, task.id);
  const readOnly = !isWritable(task);
  const { id, state, assignee, definition, user = settings.user } = task;
  const judging = {
    rules: settings.rules,
    user,
    task: { id, state, assignee, definition },
    strict,
    readOnly,
  };
  const form = useTaskForm(task, schema, judging, writes.status === 'pending');
  const { opened } = form;

  const status = useRef<HTMLDivElement>(null);
  const act = async (outcome: string | undefined): Promise<void> => {
    const { controller } = opened;
    if (form.diverged) status.current?.focus();
    if (form.diverged || !controller) return;
    const prepare = () => (outcome === undefined ? controller.draft() : controller.submit(outcome));
    const answer = await writes.send(task, outcome, prepare, form.stored);
    if (answer && outcome !== undefined) onComplete?.(answer);
  };

  const { error, last } = writes;
  const objections = error instanceof TaskError ? error.faults : NO_OBJECTIONS;
  const isOver = writes.status === 'success' && last?.outcome !== undefined;
  useEffect(() => {
    if (objections.length > 0) opened.controller?.showObjections(objections);
    else if (error ?? isOver) status.current?.focus();
  }, [error, objections, isOver, opened]);

  if (!opened.controller) {
    return (
      <TaskFailure
        error={opened.error}
        t={t}
        onRetry={() => void client.refetchQueries({ queryKey })}
      />
    );
  }
  const isExplained =
    error instanceof TaskError &&
    error.code === 'conflict' &&
    (readOnly || task.version !== last?.basis.version);
  return (
    <form noValidate onSubmit={(event) => event.preventDefault()}>
      <div ref={status} tabIndex={-1} className="htf-status">
        {readOnly && (
          <p className="htf-banner" role="status">
            {t(isFinished(task) ? 'finished' : 'notYours')}
          </p>
        )}
        {form.diverged && <ConflictNotice task={task} schema={schema} form={form} t={t} />}
        {error && !isExplained && objections.length === 0 && (
          <TaskFailure
            error={error}
            t={t}
            note={t('inputKept')}
            onRetry={() => void act(last?.outcome)}
          />
        )}
      </div>
      {/* What is typed once an outcome has been sent could go nowhere. */}
      <fieldset
        className="htf-lock"
        disabled={writes.status === 'pending' && last?.outcome !== undefined}
      >
        <FormBody
          controller={opened.controller}
          schema={schema}
          {...{ t, registry, judging }}
          cacheScope={keyOfService(service)}
        />
      </fieldset>
      {!readOnly && (
        <TaskActions
          task={task}
          controller={opened.controller}
          t={t}
          progress={PROGRESS[writes.status]}
          onAct={(outcome) => void act(outcome)}
        />
      )}
    </form>
  );
}
