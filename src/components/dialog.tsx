import { useEffect, useId, useRef, type ReactNode } from 'react';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A native modal dialog, open for as long as it is drawn. The focus then goes back to where it was. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const [dialog, opener] = [ref.current, document.activeElement];
    // jsdom, in which hosts run their tests, has no showModal.
    if (dialog && typeof dialog.showModal === 'function') dialog.showModal();
    else {
      dialog?.setAttribute('open', '');
      dialog?.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
    }
    return () => {
      dialog?.close?.();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog
      ref={ref}
      className="htf-dialog"
      aria-labelledby={id}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
    >
      <strong className="htf-section-title" id={id}>
        {title}
      </strong>
      {children}
    </dialog>
  );
}
