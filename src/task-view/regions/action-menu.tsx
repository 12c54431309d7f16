import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { SystemAction } from '../../task/task.js';

interface Props {
  readonly label: string;
  readonly entries: readonly { readonly action: SystemAction; readonly label: string }[];
  readonly onPick: (action: SystemAction) => void;
}

/** A disclosure with plain buttons, which Tab goes through. Escape or leaving it closes it. */
export function ActionMenu({ label, entries, onPick }: Props): ReactNode {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const [menu, toggle] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  useEffect(() => {
    if (!isOpen) return undefined;
    const onOutside = ({ target }: Event): void =>
      setOpen(menu.current?.contains(target as Node) ?? false);
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape') return;
      setOpen(false);
      toggle.current?.focus();
    };
    document.addEventListener('pointerdown', onOutside);
    document.addEventListener('focusin', onOutside);
    document.addEventListener('keydown', onKey);
    return () => {
      document.removeEventListener('pointerdown', onOutside);
      document.removeEventListener('focusin', onOutside);
      document.removeEventListener('keydown', onKey);
    };
  }, [isOpen, menu, toggle]);

  if (entries.length === 0) return null;
  const pick = (action: SystemAction): void => {
    // A dialog gives the focus back to where it was, and the entry will be gone by then.
    toggle.current?.focus();
    setOpen(false);
    onPick(action);
  };
  return (
    <div ref={menu} className="htf-menu">
      <Button
        buttonRef={toggle}
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </Button>
      <div id={id} className="htf-menu-list" hidden={!isOpen}>
        {entries.map(({ action, label }) => (
          <button key={action} type="button" data-action={action} onClick={() => pick(action)}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
