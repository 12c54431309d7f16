import type { ReactNode } from 'react';
import { FormBody } from '../../form/form-body.js';
import { isWritable } from '../../task/task.js';
import { formJudging } from '../session/working-copy.js';
import { TaskFailure } from '../task-failure.js';
import { FocusKeeper } from './focus-keeper.js';
import type { PageProps } from './region-props.js';
import { TaskFiles } from './task-files.js';

export function TaskPayload(props: PageProps): ReactNode {
  const { session, writer, settings, failure, refresh, idPrefix } = props;
  const { t, registry } = settings;
  const { task, copy } = session;
  const controller = copy?.opened.controller;
  if (failure !== undefined)
    return <TaskFailure error={failure} t={t} onRetry={() => void refresh()} />;
  if (!task || !controller) {
    return (
      <p className="htf-loading" role="status">
        {t('loading')}
      </p>
    );
  }
  if (controller.payload.root.withheld)
    return (
      <p className="htf-help" data-region="payload">
        {t('payloadWithheld')}
      </p>
    );
  // Its notice says why there are no fields, and "nothing to fill in" would be untrue.
  if (task.notices?.length && !isWritable(task) && controller.payload.items.length === 0)
    return null;
  return (
    <FocusKeeper copy={copy}>
      <fieldset className="htf-lock" disabled={writer.isCommitted}>
        <TaskFiles author={session.author} limit={task.maxAttachmentSize}>
          <FormBody
            {...{ controller, t, registry, idPrefix }}
            presentation={settings.presentation}
            topLevel={3}
            isFeedbackApart={session.statusViews > 0}
            areDialogsApart
            schema={copy.schema}
            judging={formJudging(task, { ...settings, clock: session.clock })}
            cacheScope={session.key}
          />
        </TaskFiles>
      </fieldset>
    </FocusKeeper>
  );
}
