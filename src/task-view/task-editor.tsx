import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { FormBody } from '../form/form-body.js';
import type { ResolvedSettings } from '../form/form-settings.js';
import { TaskError } from '../task/task-error.js';
import type { TaskService } from '../task/task-service.js';
import { isFinished, type Task } from '../task/task.js';
import type { Schema } from '../xsd/schema.js';
import { ConflictNotice } from './conflict-notice.js';
import { TaskActions } from './task-actions.js';
import { TaskFailure } from './task-failure.js';
import { keyOfService, taskKey } from './task-queries.js';
import { useTaskForm } from './use-task-form.js';
import { writeTask, type Write } from './write-task.js';

interface Props {
  readonly service: TaskService;
  readonly task: Task;
  readonly schema: Schema;
  readonly settings: ResolvedSettings;
  readonly onComplete: ((task: Task) => void) | undefined;
}

const NO_OBJECTIONS: TaskError['faults'] = [];

/** A loaded task: its payload, and the buttons that save and complete it. */
export function TaskEditor(props: Props): ReactNode {
  const { service, schema, settings, onComplete } = props;
  const { t, registry, strict } = settings;
  const client = useQueryClient();
  const queryKey = taskKey(service, props.task.id);
  // After a write the cache is a render ahead of the prop, which would look like someone else's save.
  const task = client.getQueryData<Task>(queryKey) ?? props.task;
  const mutation = useMutation({
    retry: false,
    throwOnError: false,
    networkMode: 'always',
    gcTime: 0,
    onMutate: () => task.version,
    mutationFn: async (write: Write) => {
      const written = await writeTask(service, task, write, (fresh) =>
        client.setQueryData(queryKey, fresh),
      );
      // A refetch that began before the write would bring the old task back.
      await client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, written);
      form.stored(write, written);
      return written;
    },
  });
  const readOnly = !task.actions.includes('save') && !task.actions.includes('complete');
  const { id, state, assignee, definition, user = settings.user } = task;
  const judging = {
    rules: settings.rules,
    user,
    task: { id, state, assignee, definition },
    strict,
    readOnly,
  };
  const form = useTaskForm(task, schema, judging, mutation.isPending);
  const { opened } = form;

  // Refs, because a double click comes before the next render.
  const busy = useRef(false);
  const completed = useRef<Task | undefined>(undefined);
  const status = useRef<HTMLDivElement>(null);
  const act = async (outcome: string | undefined): Promise<void> => {
    const { controller } = opened;
    if (form.diverged) status.current?.focus();
    if (busy.current || completed.current === task || form.diverged || !controller) return;
    busy.current = true;
    let written: Task | undefined;
    try {
      const payload = outcome === undefined ? controller.draft() : await controller.submit(outcome);
      if (payload !== undefined)
        written = await mutation.mutateAsync({ payload, outcome }).catch(() => undefined);
    } finally {
      busy.current = false;
    }
    if (!written || outcome === undefined) return;
    completed.current = task;
    onComplete?.(written);
  };

  const { error, variables, isSuccess } = mutation;
  const objections = error instanceof TaskError ? error.faults : NO_OBJECTIONS;
  const isOver = isSuccess && variables?.outcome !== undefined;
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
    (readOnly || task.version !== mutation.context);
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
            onRetry={() => void act(variables?.outcome)}
          />
        )}
      </div>
      <FormBody
        controller={opened.controller}
        schema={schema}
        {...{ t, registry, judging }}
        cacheScope={keyOfService(service)}
      />
      {!readOnly && (
        <TaskActions
          task={task}
          controller={opened.controller}
          t={t}
          progress={mutation.isPending ? 'saving' : isSuccess ? 'saved' : undefined}
          onAct={(outcome) => void act(outcome)}
        />
      )}
    </form>
  );
}
