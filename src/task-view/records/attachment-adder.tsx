import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { keepCancel } from '../../components/focus/keep-cancel.js';
import { describeSize } from '../../i18n/size-text.js';
import { attachmentName } from '../../services/shared/attachment-names.js';
import { sizeLimitOf } from '../../services/shared/requests.js';
import type { Scope } from '../../task/records.js';
import { hasFeature } from '../../task/task.js';
import { LinkDialog } from './link-dialog.js';
import type { RegionProps } from '../regions/region-props.js';
import { ScopeChoice } from './scope.js';
import { useFileDrop } from './use-file-drop.js';

/** Takes files by picker or by drop, and links. A folder, or a file that is too large, is never sent. */
export function AttachmentAdder({
  session: { uploads },
  task,
  settings: { t },
}: RegionProps): ReactNode {
  const id = useId();
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => keepCancel(picker.current), []);
  const [isLinking, setLinking] = useState(false);
  const [scope, setScope] = useState<Scope>('process');
  const scoped = hasFeature(task, 'scope') && { scope };
  const limit = sizeLimitOf(task);
  const take = (content: File, isFolder = false): void => {
    const obstacle = isFolder ? 'isFolder' : content.size > limit ? 'fileTooLarge' : undefined;
    uploads.add({ name: attachmentName(content.name), content, ...scoped }, obstacle);
  };
  const isOver = useFileDrop(picker, take);
  return (
    <>
      <div className="htf-drop" data-over={isOver ? '' : undefined}>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          aria-label={t('addFiles')}
          onChange={({ target }) => {
            for (const file of target.files ?? []) take(file);
            target.value = '';
          }}
        />
        <ScopeChoice {...{ task, scope, t }} onChange={setScope} />
        <Button
          look="add"
          data-action="attach"
          aria-describedby={id}
          onClick={() => picker.current?.click()}
        >
          {t('addFiles')}
        </Button>
        <Button look="add" onClick={() => setLinking(true)}>
          {t('addLink')}
        </Button>
        <span className="htf-help" id={id}>
          {t('dropFiles', { size: describeSize(limit, t.locale) })}
        </span>
      </div>
      {isLinking && (
        <LinkDialog
          t={t}
          onClose={(link) => {
            setLinking(false);
            if (link) uploads.add({ ...link, ...scoped });
          }}
        />
      )}
    </>
  );
}
