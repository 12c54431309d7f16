import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Message } from '../../components/message.js';
import { describeSize } from '../../i18n/size-text.js';
import type { Attachment } from '../../task/records.js';
import { attachmentName, bareName } from '../../services/shared/attachment-names.js';
import { TaskError } from '../../task/task-error.js';
import { Dialog } from '../../components/dialog.js';
import { IconButton } from '../../components/icon-button.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { saveFile } from '../../widgets/save-file.js';
import { TaskFailure } from '../task-failure.js';
import { AttachmentAdder } from './attachment-adder.js';
import { Byline, RecordList } from './record-list.js';
import type { RegionProps } from '../regions/region-props.js';
import { WebLink } from '../regions/task-header.js';
import { UploadList } from './upload-list.js';

export function TaskAttachments(props: RegionProps): ReactNode {
  const { session, task, settings } = props;
  const { t } = settings;
  const { service, uploads } = session;
  const mayAttach = task.actions.includes('attach');
  const [doomed, setDoomed] = useState<Attachment>();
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
  const remove = (attachment: Attachment): void => {
    setDoomed(undefined);
    errand.mutate(() => uploads.remove(attachment), { onSuccess: () => list.current?.focus() });
  };

  return (
    <>
      <div ref={list} tabIndex={-1} className="htf-status" aria-live="polite">
        <RecordList {...props} kind="attachments" load={(signal) => uploads.list(signal)}>
          {(attachment) => {
            const { id, url, size, author, at, removable = true } = attachment;
            const name = attachmentName(attachment.name);
            return (
              <li key={id} className="htf-line">
                <span>
                  {url === undefined ? (
                    <Button
                      look="link"
                      title={t('download')}
                      onClick={() => errand.mutate(() => download(attachment))}
                    >
                      <bdi>{name}</bdi>
                    </Button>
                  ) : (
                    <WebLink url={url}>
                      <bdi>{name}</bdi>
                    </WebLink>
                  )}{' '}
                  <span className="htf-suffix">
                    {/* A link's name can claim anything, so where it leads is shown too. */}
                    {url === undefined
                      ? size !== undefined && describeSize(size, t.locale)
                      : hostOf(url)}
                  </span>
                </span>
                <Byline by={author} at={at} t={t} />
                {mayAttach && removable && (
                  <IconButton
                    icon="remove"
                    name={t('removeNamed', { label: name })}
                    onClick={() => setDoomed(attachment)}
                  />
                )}
              </li>
            );
          }}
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

function hostOf(url: string): string {
  try {
    return new URL(url).host;
  } catch {
    return '';
  }
}
