import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { FormBody } from '../../form/form-body.js';
import type { FormController } from '../../form/form-controller.js';
import { isWritable } from '../../task/task.js';
import { useChanges } from '../changes/use-changes.js';
import { previewsOf } from '../preview/previews.js';
import { formJudging, type WorkingCopy } from '../session/working-copy.js';
import { TaskFailure } from '../task-failure.js';
import { FocusKeeper } from './focus-keeper.js';
import type { PageProps, RegionProps } from './region-props.js';
import { TaskFiles } from './task-files.js';

export function TaskPayload(props: PageProps): ReactNode {
  const { session, settings, failure, refresh } = props;
  const { t } = settings;
  const { task, copy } = session;
  const controller = copy?.opened.controller;
  if (failure !== undefined)
    return <TaskFailure error={failure} t={t} onRetry={() => void refresh()} />;
  if (!task || !copy || !controller) {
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
  return <Form {...props} {...{ task, copy, controller }} />;
}

function Form(props: RegionProps & { copy: WorkingCopy; controller: FormController }): ReactNode {
  const { session, writer, settings, idPrefix, task, copy, controller } = props;
  const { t, registry } = settings;
  const changesAt = useChanges(copy);
  return (
    <FocusKeeper copy={copy}>
      {/* With no word of it, an altered value would look untouched. */}
      {session.lacksInitialPayload && (
        <p className="htf-changes">
          <span>{t('versionNotFetched')}</span>{' '}
          <Button look="link" onClick={() => void props.refresh()}>
            {t('showChanges')}
          </Button>
        </p>
      )}
      <fieldset className="htf-lock" disabled={writer.isCommitted}>
        <TaskFiles
          author={session.author}
          previews={previewsOf(session)}
          limit={task.maxAttachmentSize}
        >
          <FormBody
            {...{ controller, t, registry, idPrefix, changesAt }}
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
