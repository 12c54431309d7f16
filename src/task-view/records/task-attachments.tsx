import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Message } from '../../components/message.js';
import type { Attachment } from '../../task/records.js';
import { attachmentName, bareName } from '../../services/shared/attachment-names.js';
import { TaskError } from '../../task/task-error.js';
import { Dialog } from '../../components/dialog.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { saveFile } from '../../widgets/save-file.js';
import { PreviewPlace } from '../preview/preview-place.js';
import { previewsOf } from '../preview/previews.js';
import { TaskFailure } from '../task-failure.js';
import { AttachmentAdder } from './attachment-adder.js';
import { AttachmentLine } from './attachment-line.js';
import { RecordList } from './record-list.js';
import type { RegionProps } from '../regions/region-props.js';
import { UploadList } from './upload-list.js';

export function TaskAttachments(props: RegionProps): ReactNode {
  const { session, task, settings } = props;
  const { t } = settings;
  const { service, uploads } = session;
  const mayAttach = task.actions.includes('attach');
  const [doomed, setDoomed] = useState<Attachment>();
  const [fetching, setFetching] = useState<string>();
  const previews = previewsOf(session);
  const list = useRef<HTMLDivElement>(null);
  const errand = useMutation({
    ...OWN_DEFAULTS,
    gcTime: 0,
    mutationFn: (work: () => Promise<void>) => work(),
    onError: () => uploads.changed(),
  });
  const isGone = errand.error instanceof TaskError && errand.error.code === 'not-found';
  const download = async ({ id, name }: Attachment): Promise<void> => {
    const content = await service.getAttachmentContent?.(task.id, id);
    if (content) saveFile(content, bareName(attachmentName(name)));
  };
  const preview = async ({ id, name }: Attachment, opener: HTMLElement): Promise<void> => {
    const load = service.getAttachmentContent?.bind(service, task.id, id);
    if (!load) return;
    setFetching(id);
    await previews
      .open({ name: attachmentName(name), attachment: id, opener }, load)
      .finally(() => setFetching((last) => (last === id ? undefined : last)));
  };
  const remove = (attachment: Attachment): void => {
    setDoomed(undefined);
    if (previews.file?.attachment === attachment.id) previews.close();
    errand.mutate(() => uploads.remove(attachment), { onSuccess: () => list.current?.focus() });
  };

  return (
    <>
      <div ref={list} tabIndex={-1} className="htf-status" aria-live="polite">
        <RecordList {...props} kind="attachments" load={(signal) => uploads.list(signal)}>
          {(attachment) => (
            <AttachmentLine
              key={attachment.id}
              {...{ attachment, task, t }}
              isBusy={fetching === attachment.id}
              onDownload={() => errand.mutate(() => download(attachment))}
              onPreview={(button) => errand.mutate(() => preview(attachment, button))}
              onRemove={
                mayAttach && attachment.removable !== false
                  ? () => setDoomed(attachment)
                  : undefined
              }
            />
          )}
        </RecordList>
      </div>
      {isGone && (
        <Message look="error" role="alert">
          {t('attachmentGone')}
        </Message>
      )}
      {errand.isError && !isGone && (
        <TaskFailure error={errand.error} t={t} onRetry={() => errand.mutate(errand.variables)} />
      )}
      <PreviewPlace previews={previews} t={t} />
      <UploadList {...props} onGone={() => list.current?.focus()} />
      {mayAttach && <AttachmentAdder {...props} />}
      {doomed && (
        <Dialog
          title={t('removeNamed', { label: attachmentName(doomed.name) })}
          onClose={() => setDoomed(undefined)}
          actions={
            <>
              <Button onClick={() => setDoomed(undefined)}>{t('cancel')}</Button>
              <Button look="primary" onClick={() => remove(doomed)}>
                {t('remove')}
              </Button>
            </>
          }
        >
          <p>{t('cannotUndo')}</p>
        </Dialog>
      )}
    </>
  );
}
