import { useState, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import { describeSize } from '../i18n/size-text.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { base64Size } from '../payload/text/value-text.js';
import { FilePicker } from './file-picker.js';
import { builtOn } from './framing.js';
import { saveFile } from './save-file.js';
import { useSurroundings } from './surroundings.js';
import type { WidgetProps } from './widget.js';

/** The file travels inside the payload, and Base64 makes it a third larger. */
const LARGEST_FILE = 20_000_000;
const NOT_BASE64 = /[^\sA-Za-z0-9+/=]/;

/** The last file picked for each item. Its widget may leave the page while it is read. */
const picked = new WeakMap<PayloadItem, File>();

export function FileInput(props: WidgetProps): ReactNode {
  const { item, value, onChange, inputProps } = props;
  const { t } = useSurroundings();
  const [refusal, setRefusal] = useState<string>();
  const limit = Math.min(item.type?.facets.maxLength ?? Infinity, LARGEST_FILE);

  const take = (file: File): void => {
    setRefusal(
      file.size > limit ? t('fileTooLarge', { size: describeSize(limit, t.locale) }) : undefined,
    );
    if (file.size > limit) return;
    // Until it is read, a submit must not go ahead with the old content.
    onChange(value, t('incomplete'), file.name);
    picked.set(item, file);
    const reader = new FileReader();
    reader.onloadend = () => {
      const { result } = reader;
      if (typeof result !== 'string') setRefusal(t('fileUnreadable'));
      if (picked.get(item) !== file) return;
      picked.delete(item);
      onChange(typeof result === 'string' ? result.slice(result.lastIndexOf(',') + 1) : value);
    };
    reader.readAsDataURL(file);
  };
  const clear = (): void => {
    picked.delete(item);
    onChange('');
  };
  const held = value.trim() && <FileView {...props} />;
  return <FilePicker {...{ inputProps, held, refusal }} onPick={take} onClear={clear} />;
}
builtOn(['box'], FileInput);

export function FileView({ item, value, accepts, inputProps }: WidgetProps): ReactNode {
  const { t } = useSurroundings();
  const size = base64Size(value);
  const download = (): void => {
    const bytes = Uint8Array.from(atob(value), (character) => character.charCodeAt(0));
    const name =
      item.children.find((part) => /^(?:file)?name$/i.test(part.name))?.value ?? item.name;
    saveFile(bytes, name);
  };
  return (
    <>
      <span>
        {!NOT_BASE64.test(value) && `${t('fileOfSize', { size: describeSize(size, t.locale) })} `}
      </span>
      {accepts(value) && (
        <Button look="link" aria-describedby={inputProps['aria-labelledby']} onClick={download}>
          {t('download')}
        </Button>
      )}
    </>
  );
}
