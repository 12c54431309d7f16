import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { isComposing } from '../entry/composition.js';
import { Button } from './button.js';
import { useComponents } from './component-set.js';
import { Input } from './controls.js';
import { IconButton } from './icon-button.js';
import { useDropdown } from './menus/use-dropdown.js';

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
  const { isOpen, toggle, close, holder } = useDropdown();
  return (
    <div {...holder} className="htf-add-field">
      {text ? (
        <Button look="add" aria-label={name} aria-expanded={isOpen} onClick={toggle}>
          {text}
        </Button>
      ) : (
        <IconButton icon="more" {...{ name, isSkipped }} aria-expanded={isOpen} onClick={toggle} />
      )}
      {isOpen && <MenuList name={name} {...list} onClose={close} />}
    </div>
  );
}

function MenuList(props: Omit<MenuProps, 'text'> & { onClose: () => void }): ReactNode {
  const { name, searchLabel, entriesFor, onClose } = props;
  const drawn = useComponents();
  const [query, setQuery] = useState('');
  const { entries, status } = entriesFor(query);
  const pick = (entry: MenuEntry | undefined): void => {
    if (!entry) return;
    onClose();
    entry.onPick();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    event.stopPropagation();
    // With nothing typed, the first entry may be one that removes.
    if (query.trim()) pick(entries[0]);
  };
  return (
    // A press between the entries must keep the focus inside.
    <div className="htf-popup htf-offers" role="dialog" aria-label={name} tabIndex={-1}>
      <drawn.Popup>
        <div className="htf-offers-search">
          <Input
            type="search"
            aria-label={searchLabel}
            placeholder={searchLabel}
            value={query}
            onChange={(event) => setQuery(event.target.value)}
            onKeyDown={onKeyDown}
          />
        </div>
        <ul className="htf-items">
          {entries.map((entry, at) => (
            <li key={at} data-addition={entry.isAddition ? '' : undefined}>
              <Button look="item" onClick={() => pick(entry)}>
                {entry.label}
              </Button>
            </li>
          ))}
        </ul>
        <p className="htf-help" role="status">
          {status}
        </p>
      </drawn.Popup>
    </div>
  );
}
