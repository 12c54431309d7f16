import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { attachmentName } from '../../services/shared/attachment-names.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../../services/shared/requests.js';
import { fileNameIn } from '../../task/file-value.js';
import { FileStoreContext, type FileStore } from '../../widgets/stored-file.js';
import type { Previews } from '../preview/previews.js';
import type { Author } from '../session/author.js';

interface Props {
  readonly author: Author;
  readonly previews: Previews;
  readonly limit: number | undefined;
  readonly children: ReactNode;
}

/** Lets the fields inside reach the files that the task's engine keeps beside the payload. */
export function TaskFiles(props: Props): ReactNode {
  const { author, previews, limit = DEFAULT_ATTACHMENT_SIZE, children } = props;
  const offered = (): Previews | undefined => (previews.places > 0 ? previews : undefined);
  const place = useSyncExternalStore(previews.changes.subscribe, offered, offered);
  const store = useMemo(() => storeOf(author, limit, place), [author, limit, place]);
  return <FileStoreContext.Provider value={store}>{children}</FileStoreContext.Provider>;
}

function storeOf(
  author: Author,
  limit: number,
  previews: Previews | undefined,
): FileStore | undefined {
  const { service, taskId } = author;
  const [download, upload] = [
    service.downloadFile?.bind(service),
    service.uploadFile?.bind(service),
  ];
  if (!download || !upload) return undefined;
  return {
    limit,
    download: (file) => download(taskId, file),
    preview:
      previews &&
      ((file, opener) =>
        previews.open({ name: attachmentName(fileNameIn(file.value)), opener }, () =>
          download(taskId, file),
        )),
    upload(path, content) {
      const file = { path, content, name: attachmentName(content.name) };
      // With a listener for progress, only a stalled upload times out.
      return author.write((call) => upload(taskId, file, { ...call, onProgress: () => undefined }));
    },
  };
}
