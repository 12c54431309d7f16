import { useId, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Checkbox } from '../../components/controls.js';
import { Dialog } from '../../components/dialog.js';
import type { Translate } from '../../i18n/messages.js';
import type { Shortcut } from './shortcuts.js';

interface Props {
  readonly shortcuts: readonly Shortcut[];
  readonly isOn: boolean;
  readonly onSwitch: (isOn: boolean) => void;
  readonly onClose: () => void;
  readonly t: Translate;
}

export function ShortcutsDialog({ shortcuts, isOn, onSwitch, onClose, t }: Props): ReactNode {
  const id = useId();
  return (
    <Dialog
      title={t('shortcuts')}
      onClose={onClose}
      actions={<Button onClick={onClose}>{t('close')}</Button>}
    >
      <div className="htf-checkbox">
        <Checkbox id={id} checked={isOn} onChange={() => onSwitch(!isOn)} />
        <label htmlFor={id}>{t('shortcutsOn')}</label>
      </div>
      <dl className="htf-shortcuts">
        {shortcuts.map(({ keys, label }) => (
          <div key={keys} className="htf-shortcut">
            <dt className="htf-shortcut-keys">
              <kbd className="htf-key" dir="ltr">
                {keys.length > 1 ? `${keys[0]}–${keys.at(-1)}` : keys.toUpperCase()}
              </kbd>
            </dt>
            <dd className="htf-shortcut-effect">{t(label)}</dd>
          </div>
        ))}
      </dl>
      <p className="htf-help">{t('shortcutsWhen')}</p>
    </Dialog>
  );
}
