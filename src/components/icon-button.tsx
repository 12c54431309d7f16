import type { AriaAttributes, ReactNode } from 'react';
import { Button } from './button.js';
import type { Icon } from './contracts.js';

const ICONS: Readonly<Record<Icon, string>> = {
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  remove: 'M4 4l8 8M12 4l-8 8',
  search: 'M10.5 10.5L14 14M11.5 7a4.5 4.5 0 1 1-9 0a4.5 4.5 0 0 1 9 0',
  list: 'M3 4h10M3 8h10M3 12h10',
  more: 'M3 7.6v.8M8 7.6v.8M13 7.6v.8',
};

export interface IconButtonProps extends AriaAttributes {
  readonly icon: Icon;
  readonly name: string;
  readonly id?: string | undefined;
  /** It stays focusable while idle, so that the focus is not lost when it becomes so. */
  readonly idle?: boolean;
  /** The key that presses it from the field beside it. */
  readonly shortcut?: string | undefined;
  /** Another key leads to it, so the Tab key passes it by. */
  readonly isSkipped?: boolean | undefined;
  readonly onClick: (button: HTMLButtonElement) => void;
}

export function IconButton(props: IconButtonProps): ReactNode {
  const { icon, name, idle, shortcut, isSkipped, onClick, ...aria } = props;
  return (
    <Button
      {...aria}
      {...(isSkipped && { tabIndex: -1 })}
      look="icon"
      icon={icon}
      aria-label={name}
      title={shortcut ? `${name} (${shortcut})` : name}
      aria-disabled={idle || undefined}
      onClick={({ currentTarget, detail }) => {
        // After a removal the next row's button is under the pointer, and gets a double click's second half.
        if (!idle && !(icon === 'remove' && detail > 1)) onClick(currentTarget);
      }}
    >
      <Glyph icon={icon} />
    </Button>
  );
}

export function Glyph({ icon }: { readonly icon: Icon }): ReactNode {
  return (
    <svg className="htf-glyph" data-glyph={icon} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[icon]} />
    </svg>
  );
}
