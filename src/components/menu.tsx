import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { isComposing } from '../entry/composition.js';
import { Button } from './button.js';
import { IconButton } from './icon-button.js';

export interface MenuEntry {
  readonly label: string;
  /** Entries that add a field have a plus before them. */
  readonly isAddition: boolean;
  readonly onPick: () => void;
}

export interface MenuProps {
  readonly name: string;
  /** The button's text. With none it is an icon. */
  readonly text?: string | undefined;
  /** The arrow keys lead to it from the button before, so the Tab key passes it by. */
  readonly isSkipped?: boolean | undefined;
  readonly searchLabel: string;
  /** Called only while the menu is open. `status` says that there are more, or none. */
  readonly entriesFor: (query: string) => { entries: readonly MenuEntry[]; status: string };
}

/** A button that opens a list of things to do, with a search over them. */
export function Menu({ name, text, isSkipped, ...list }: MenuProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const toggle = { buttonRef: button, 'aria-expanded': isOpen, onClick: () => setOpen(!isOpen) };
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };
  return (
    <div
      className="htf-add-field"
      onBlur={(event) => {
        if (!event.currentTarget.contains(event.relatedTarget)) setOpen(false);
      }}
    >
      {text ? (
        <Button look="add" aria-label={name} {...toggle}>
          {text}
        </Button>
      ) : (
        <IconButton icon="more" name={name} isSkipped={isSkipped} {...toggle} />
      )}
      {isOpen && <MenuList name={name} {...list} onClose={close} />}
    </div>
  );
}

function MenuList(props: Omit<MenuProps, 'text'> & { onClose: () => void }): ReactNode {
  const { name, searchLabel, entriesFor, onClose } = props;
  const [query, setQuery] = useState('');
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (panel.current) lift(panel.current);
    panel.current?.querySelector('input')?.focus();
  }, []);
  const { entries, status } = entriesFor(query);
  const pick = (entry: MenuEntry | undefined): void => {
    if (!entry) return;
    onClose();
    entry.onPick();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event.nativeEvent)) return;
    const stops = [...(panel.current?.querySelectorAll<HTMLElement>('input, button') ?? [])];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === 'Escape') onClose();
    else if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    // With nothing typed, the first entry may be one that removes.
    else if (event.key === 'Enter' && at === 0) pick(query.trim() ? entries[0] : undefined);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    // Safari does not focus a button that is clicked; this keeps the focus inside all the same.
    <div ref={panel} className="htf-offers" role="dialog" aria-label={name} tabIndex={-1}>
      <input
        className="htf-input"
        type="search"
        aria-label={searchLabel}
        placeholder={searchLabel}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <ul>
        {entries.map((entry, at) => (
          <li key={at} data-addition={entry.isAddition ? '' : undefined}>
            <button type="button" onClick={() => pick(entry)} onKeyDown={onKeyDown}>
              {entry.label}
            </button>
          </li>
        ))}
      </ul>
      <p className="htf-help" role="status">
        {status}
      </p>
    </div>
  );
}

/** Puts the list above all else, by its button. A table that scrolls would otherwise cut it off. */
function lift(panel: HTMLElement): void {
  const button = panel.previousElementSibling?.getBoundingClientRect();
  // jsdom, in which hosts run their tests, has no popovers.
  if (!button || typeof panel.showPopover !== 'function' || panel.popover) return;
  panel.popover = 'manual';
  panel.showPopover();
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth: width, offsetHeight: height } = panel;
  const left = button.left > clientWidth / 2 ? button.right - width : button.left;
  const isAbove = button.bottom + height > clientHeight && button.top > height;
  panel.style.left = `${scrollX + Math.max(Math.min(left, clientWidth - width), 0)}px`;
  panel.style.top = `${scrollY + (isAbove ? button.top : button.bottom)}px`;
  panel.style.translate = isAbove ? '0 -100%' : '';
}
