import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { isComposing } from '../entry/composition.js';
import { useComponents } from './component-set.js';
import { focusedAround } from './focus/tree.js';
import { useEscape } from './focus/use-escape.js';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A native modal dialog, open for as long as it is drawn. The focus then goes back to where it was. */
export function Dialog({ title, onClose, actions, children }: Props): ReactNode {
  const drawn = useComponents();
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useEscape(ref, true, onClose);
  useEffect(() => {
    const dialog = ref.current;
    if (!dialog) return undefined;
    const opener = focusedAround(dialog);
    // jsdom, in which hosts run their tests, has no showModal.
    if (typeof dialog.showModal === 'function') dialog.showModal();
    else {
      dialog.setAttribute('open', '');
      dialog.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
    }
    return () => {
      dialog.close?.();
      opener?.focus();
    };
  }, []);
  // React lets `cancel`, `close` and `toggle` bubble, and a host's dialog would take them for its own.
  return (
    <dialog
      ref={ref}
      className="htf-dialog"
      aria-labelledby={id}
      onKeyDown={keepKey}
      onToggle={(event) => event.stopPropagation()}
      onClose={(event) => event.stopPropagation()}
      onCancel={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onClose();
      }}
    >
      <drawn.Dialog title={title} titleId={id} actions={actions}>
        <div className="htf-dialog-body">{children}</div>
      </drawn.Dialog>
    </dialog>
  );
}

/** What is behind a modal dialog hears none of its keys, and a form there is not submitted. */
function keepKey(event: KeyboardEvent): void {
  event.stopPropagation();
  const isInBox = (event.target as Element).matches('input, select');
  if (event.key === 'Enter' && isInBox && !isComposing(event.nativeEvent)) event.preventDefault();
}
