import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { useComponents } from '../../components/component-set.js';
import { describeSize } from '../../i18n/size-text.js';
import { sizeLimitOf } from '../../services/shared/requests.js';
import { messageOf } from '../../xml/document-error.js';
import { titleOf } from '../task-failure.js';
import type { RegionProps } from '../regions/region-props.js';

interface Props extends RegionProps {
  /** The pressed button is about to leave the page. */
  readonly onGone: () => void;
}

/** The attachments that are on their way, and those that wait for another try or to be cancelled. */
export function UploadList({
  session: { uploads },
  task,
  settings: { t },
  onGone,
}: Props): ReactNode {
  const drawn = useComponents();
  if (uploads.waiting.length === 0) return null;
  return (
    <ul className="htf-entries">
      {uploads.waiting.map((upload) => {
        const { request, progress, error, obstacle } = upload;
        const { name, requestId } = request;
        const problem = obstacle
          ? t(obstacle, { size: describeSize(sizeLimitOf(task), t.locale) })
          : error !== undefined && `${t(titleOf(error))}: ${messageOf(error)}`;
        return (
          <li key={requestId} className="htf-line">
            {problem ? (
              <span className="htf-error" role="alert">
                <bdi>{name}</bdi>: <span>{problem}</span>
              </span>
            ) : (
              <>
                <bdi>{name}</bdi>
                <drawn.Progress
                  value={progress}
                  attributes={{ 'aria-label': t('uploading', { name }) }}
                />
              </>
            )}
            {error !== undefined && (
              <Button look="link" onClick={() => (uploads.send(upload), onGone())}>
                {t('retry')}
              </Button>
            )}
            <Button
              look="link"
              aria-label={t('cancelNamed', { name })}
              onClick={() => (uploads.cancel(upload), onGone())}
            >
              {t('cancel')}
            </Button>
          </li>
        );
      })}
    </ul>
  );
}
