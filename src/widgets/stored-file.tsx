import { useContext, useState, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import { sharedContext } from '../components/shared-context.js';
import { describeSize } from '../i18n/size-text.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { TooLargeError } from '../services/shared/too-large.js';
import { fileNameIn } from '../task/file-value.js';
import type { FileReference } from '../task/task-service.js';
import { FilePicker } from './file-picker.js';
import { builtOn } from './framing.js';
import { saveFile } from './save-file.js';
import { useSurroundings } from './surroundings.js';
import type { WidgetProps } from './widget.js';

/** Where the files are that a payload only names. */
export interface FileStore {
  /** In bytes. */
  readonly limit: number;
  readonly download: (file: FileReference) => Promise<Blob>;
  /** Shows a file beside the form. Undefined where the page has no place for that. */
  readonly preview?: ((file: FileReference, opener: HTMLElement) => Promise<void>) | undefined;
  /** Gives the item's new value. */
  readonly upload: (path: string, file: File) => Promise<string>;
}

export const FileStoreContext = sharedContext<FileStore | undefined>('fileStore', undefined);

/** The last file picked for each item. Its widget may leave the page while it is sent. */
const picked = new WeakMap<PayloadItem, File>();

export function StoredFileInput(props: WidgetProps): ReactNode {
  const { item, value, draft, onChange, inputProps } = props;
  const { t } = useSurroundings();
  const store = useContext(FileStoreContext);
  const [refusal, setRefusal] = useState<string>();
  if (!store) return <StoredFileView {...props} />;

  const take = async (file: File): Promise<void> => {
    if (file.size > store.limit)
      return setRefusal(t('fileTooLarge', { size: describeSize(store.limit, t.locale) }));
    setRefusal(undefined);
    // Until it has arrived, an outcome must not go ahead with the old file.
    onChange(value, t('uploading', { name: file.name }), file.name);
    picked.set(item, file);
    const uploaded = await store.upload(item.path, file).catch((error: unknown) => {
      setRefusal(t(error instanceof TooLargeError ? 'tooLargeForServer' : 'fileNotSent'));
      return value;
    });
    if (picked.get(item) === file) onChange(uploaded);
  };
  const clear = (): void => {
    picked.delete(item);
    onChange('');
  };
  return (
    <FilePicker
      {...{ inputProps, refusal }}
      held={
        (draft ?? value) &&
        (draft ? t('uploading', { name: draft }) : <StoredFileView {...props} />)
      }
      heldClass="htf-stored-file"
      onPick={(file, input) => {
        void take(file);
        // Otherwise the same file could not be chosen again after a failure.
        input.value = '';
      }}
      onClear={clear}
    />
  );
}
builtOn(['box'], StoredFileInput);

export function StoredFileView({ item, value, inputProps }: WidgetProps): ReactNode {
  const { t } = useSurroundings();
  const store = useContext(FileStoreContext);
  const [hasFailed, setHasFailed] = useState(false);
  const name = fileNameIn(value);
  const download = (from: FileStore): void => {
    setHasFailed(false);
    from.download({ path: item.path, value }).then(
      (content) => saveFile(content, name),
      () => setHasFailed(true),
    );
  };
  const preview = (button: HTMLElement): void => {
    setHasFailed(false);
    store?.preview?.({ path: item.path, value }, button).catch(() => setHasFailed(true));
  };
  return (
    <>
      <bdi>{name}</bdi>{' '}
      {store?.preview && value && (
        <>
          <Button
            look="link"
            data-action="preview"
            aria-describedby={inputProps['aria-labelledby']}
            onClick={({ currentTarget }) => preview(currentTarget)}
          >
            {t('preview')}
          </Button>{' '}
        </>
      )}
      {store && value && (
        <Button
          look="link"
          aria-describedby={inputProps['aria-labelledby']}
          onClick={() => download(store)}
        >
          {t('download')}
        </Button>
      )}
      {hasFailed && (
        <span className="htf-error" role="alert">
          {t('fileNotFetched')}
        </span>
      )}
    </>
  );
}
