import {
  useEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type RefObject,
} from 'react';
import { isComposing } from '../../entry/composition.js';
import { useEscape } from '../focus/use-escape.js';
import { lift } from './lift.js';

interface Dropdown {
  readonly isOpen: boolean;
  readonly toggle: () => void;
  /** The focus goes to the button, which is where a dialog that opens next will give it back. */
  readonly close: () => void;
  /** For the element that holds the button and, right after it, the panel. */
  readonly holder: HTMLAttributes<HTMLElement> & { readonly ref: RefObject<HTMLDivElement | null> };
}

/** A button with a panel, which Escape, a press elsewhere or the focus leaving closes. */
export function useDropdown(): Dropdown {
  const [isOpen, setOpen] = useState(false);
  const ref = useRef<HTMLDivElement>(null);
  const ownPress = useRef<Event>(undefined);
  const show = (shows: boolean): void => {
    ref.current?.querySelector('button')?.focus();
    setOpen(shows);
  };
  useEscape(ref, isOpen, () => show(false));
  useEffect(() => {
    const [button, panel] = [ref.current?.querySelector('button'), ref.current?.lastElementChild];
    if (!isOpen || !button || !panel) return undefined;
    // Seen from the document, a press inside a shadow root has its host for a target.
    const onPress = (event: Event): void => setOpen(event === ownPress.current);
    const drop = lift(panel as HTMLElement, button);
    panel.querySelector('input')?.focus();
    button.ownerDocument.addEventListener('pointerdown', onPress);
    return () => {
      drop();
      button.ownerDocument.removeEventListener('pointerdown', onPress);
    };
  }, [isOpen]);
  return {
    isOpen,
    toggle: () => show(!isOpen),
    close: () => show(false),
    holder: {
      ref,
      onPointerDownCapture: (event) => (ownPress.current = event.nativeEvent),
      // Safari does not focus a button that is pressed, and the focus would leave instead.
      onMouseDown(event) {
        if (isOpen && (event.target as Element).closest('button')) event.preventDefault();
      },
      onBlur({ currentTarget, relatedTarget }) {
        if (!currentTarget.contains(relatedTarget)) setOpen(false);
      },
      onKeyDown: isOpen ? moveByArrow : undefined,
    },
  };
}

function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || isComposing(event.nativeEvent)) return;
  const panel = event.currentTarget.lastElementChild;
  const stops = [...(panel?.querySelectorAll<HTMLElement>('input, button') ?? [])];
  const at = stops.findIndex((stop) => stop === event.target);
  (at < 0 && step < 0 ? stops.at(-1) : stops[at + step])?.focus();
  event.preventDefault();
  event.stopPropagation();
}
