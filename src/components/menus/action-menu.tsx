import { useId, type ReactNode } from 'react';
import { Button } from '../button.js';
import { useComponents } from '../component-set.js';
import { useDropdown } from './use-dropdown.js';

interface Props<Action> {
  readonly label: string;
  readonly entries: readonly { readonly action: Action; readonly label: string }[];
  readonly onPick: (action: Action) => void;
}

/** A disclosure with a few plain buttons, which Tab and the arrow keys go through. */
export function ActionMenu<Action extends string>(props: Props<Action>): ReactNode {
  const { label, entries, onPick } = props;
  const drawn = useComponents();
  const id = useId();
  const { isOpen, toggle, close, holder } = useDropdown();
  if (entries.length === 0) return null;
  const pick = (action: Action): void => {
    close();
    onPick(action);
  };
  return (
    <div {...holder} className="htf-menu">
      <Button aria-expanded={isOpen} aria-controls={id} onClick={toggle}>
        {label}
      </Button>
      <div id={id} className="htf-popup" hidden={!isOpen} tabIndex={-1}>
        <drawn.Popup>
          <div className="htf-items">
            {entries.map(({ action, label }) => (
              <Button key={action} look="item" data-action={action} onClick={() => pick(action)}>
                {label}
              </Button>
            ))}
          </div>
        </drawn.Popup>
      </div>
    </div>
  );
}
