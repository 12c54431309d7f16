import { useMemo, type ReactNode } from 'react';
import { attachmentName } from '../../services/shared/attachment-names.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../../services/shared/requests.js';
import { FileStoreContext, type FileStore } from '../../widgets/stored-file.js';
import type { Author } from '../session/author.js';

interface Props {
  readonly author: Author;
  readonly limit: number | undefined;
  readonly children: ReactNode;
}

/** Lets the fields inside reach the files that the task's engine keeps beside the payload. */
export function TaskFiles({ author, limit = DEFAULT_ATTACHMENT_SIZE, children }: Props): ReactNode {
  const store = useMemo(() => storeOf(author, limit), [author, limit]);
  return <FileStoreContext.Provider value={store}>{children}</FileStoreContext.Provider>;
}

function storeOf(author: Author, limit: number): FileStore | undefined {
  const { service, taskId } = author;
  const [download, upload] = [
    service.downloadFile?.bind(service),
    service.uploadFile?.bind(service),
  ];
  if (!download || !upload) return undefined;
  return {
    limit,
    download: (file) => download(taskId, file),
    upload(path, content) {
      const file = { path, content, name: attachmentName(content.name) };
      // With a listener for progress, only a stalled upload times out.
      return author.write((call) => upload(taskId, file, { ...call, onProgress: () => undefined }));
    },
  };
}
