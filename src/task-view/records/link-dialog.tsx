import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { Button } from '../../components/button.js';
import { elementNear } from '../../components/focus/tree.js';
import type { Translate } from '../../i18n/messages.js';
import { isWebLink } from '../../rules/conventions/formats.js';
import { attachmentName } from '../../services/shared/attachment-names.js';
import { Dialog } from '../../components/dialog.js';
import { TextField } from '../regions/text-field.js';

interface Props {
  readonly t: Translate;
  readonly onClose: (link?: { name: string; url: string }) => void;
}

export function LinkDialog({ t, onClose }: Props): ReactNode {
  const id = useId();
  const [[address, setAddress], [name, setName]] = [useState(''), useState('')];
  const [isTried, setTried] = useState(false);
  // Document stores give out addresses with spaces after the host, and browsers take them.
  const url = address.trim().replace(/(?<=\/\/[^/]+\/.*) /g, '%20');
  const add = ({ currentTarget }: SyntheticEvent): void => {
    setTried(true);
    if (isWebLink(url)) onClose({ name: attachmentName(name.trim() || address), url });
    else elementNear(currentTarget, id)?.focus();
  };
  const error = isTried && !isWebLink(url) ? t('url') : undefined;
  return (
    <Dialog
      title={t('addLink')}
      onClose={() => onClose()}
      actions={
        <>
          <Button onClick={() => onClose()}>{t('cancel')}</Button>
          <Button look="primary" onClick={add}>
            {t('addLink')}
          </Button>
        </>
      }
    >
      <TextField
        {...{ id, error }}
        label={t('linkAddress')}
        value={address}
        onChange={setAddress}
        onEnter={add}
        inputMode="url"
        isRequired
      />
      <TextField
        id={`${id}-name`}
        label={t('linkName')}
        value={name}
        onChange={setName}
        onEnter={add}
      />
    </Dialog>
  );
}
