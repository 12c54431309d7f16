import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { IconButton } from '../../components/icon-button.js';
import type { Translate } from '../../i18n/messages.js';
import { describeSize } from '../../i18n/size-text.js';
import { attachmentName } from '../../services/shared/attachment-names.js';
import type { Attachment } from '../../task/records.js';
import type { Task } from '../../task/task.js';
import { WebLink } from '../regions/task-header.js';
import { Byline } from './record-list.js';
import { ScopeMark } from './scope.js';

interface Props {
  readonly attachment: Attachment;
  readonly task: Task;
  readonly t: Translate;
  /** Its bytes are on their way. */
  readonly isBusy: boolean;
  readonly onDownload: () => void;
  readonly onPreview: (button: HTMLElement) => void;
  readonly onRemove: (() => void) | undefined;
}

/** Any file is offered for a preview, since only its bytes will tell what it is. */
export function AttachmentLine(props: Props): ReactNode {
  const { attachment, task, t, isBusy, onDownload, onPreview, onRemove } = props;
  const { url, size, author, at, scope } = attachment;
  const name = attachmentName(attachment.name);
  return (
    <li className="htf-line htf-attachment">
      <span>
        {url === undefined ? (
          <Button look="link" title={t('download')} onClick={onDownload}>
            <bdi>{name}</bdi>
          </Button>
        ) : (
          <WebLink url={url}>
            <bdi>{name}</bdi>
          </WebLink>
        )}{' '}
        <span className="htf-suffix">
          {/* A link's name can claim anything, so where it leads is shown too. */}
          {url === undefined ? size !== undefined && describeSize(size, t.locale) : hostOf(url)}
        </span>{' '}
        <ScopeMark {...{ task, scope, t }} />
      </span>
      <Byline by={author} at={at} t={t} />
      <span className="htf-line-tools">
        {url === undefined && (
          <Button
            look="link"
            data-action="preview"
            aria-label={t('previewNamed', { name })}
            aria-disabled={isBusy || undefined}
            onClick={({ currentTarget }) => isBusy || onPreview(currentTarget)}
          >
            {t('preview')}
          </Button>
        )}
        {onRemove && (
          <IconButton icon="remove" name={t('removeNamed', { label: name })} onClick={onRemove} />
        )}
      </span>
    </li>
  );
}

function hostOf(url: string): string {
  try {
    return new URL(url).host;
  } catch {
    return '';
  }
}
