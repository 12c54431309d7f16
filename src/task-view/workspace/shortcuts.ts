import { useEffect, useRef, useState, type RefObject } from 'react';
import { isComposing } from '../../entry/composition.js';
import type { Messages } from '../../i18n/messages.js';

export interface Shortcut {
  /** Each character is a key. */
  readonly keys: string;
  readonly label: keyof Messages;
  /** Gets the workspace, and the key's place in `keys`. */
  readonly run: (root: HTMLElement, index: number) => void;
}

const STORAGE_KEY = 'human-task-form:shortcuts';

/** Where a letter is text, or picks an entry. */
const TAKES_KEYS = [
  'input:not([type=checkbox], [type=radio], [type=button], [type=file])',
  'textarea, select, dialog, [popover], [contenteditable]:not([contenteditable=false])',
  ...'textbox searchbox combobox spinbutton listbox menu tree grid dialog application'
    .split(' ')
    .map((role) => `[role=${role}]`),
].join();

/** Hears the keys that are pressed inside `root`, and no others. */
export function useShortcuts(
  root: RefObject<HTMLElement | null>,
  shortcuts: readonly Shortcut[],
): void {
  const latest = useRef(shortcuts);
  useEffect(() => void (latest.current = shortcuts));
  useEffect(() => {
    const element = root.current;
    if (!element) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = characterOf(event);
      const shortcut = latest.current.find(({ keys }) => key && keys.includes(key));
      if (!key || !shortcut || event.defaultPrevented || isTyping(event, element)) return;
      event.preventDefault();
      if (!event.repeat) shortcut.run(element, shortcut.keys.indexOf(key));
    };
    element.addEventListener('keydown', onKeyDown);
    return () => element.removeEventListener('keydown', onKeyDown);
  }, [root]);
}

/** Whether the person wants shortcuts (WCAG 2.1.4). The browser remembers, if it may. */
export function useShortcutsWish(): readonly [boolean, (isOn: boolean) => void] {
  const [isOn, setOn] = useState(() => {
    try {
      return localStorage.getItem(STORAGE_KEY) !== 'off';
    } catch {
      return true;
    }
  });
  const wish = (wanted: boolean): void => {
    setOn(wanted);
    try {
      localStorage.setItem(STORAGE_KEY, wanted ? 'on' : 'off');
    } catch {
      // The choice then lasts as long as the page.
    }
  };
  return [isOn, wish];
}

function characterOf(event: KeyboardEvent): string | undefined {
  const { key, code, ctrlKey, metaKey, altKey } = event;
  // Autofill sends a `keydown` that has no key.
  if (ctrlKey || metaKey || altKey || key?.length !== 1 || isComposing(event)) return undefined;
  // A Cyrillic or Greek layout has no "j", so there the key's position counts.
  const isOtherScript = /(?!\p{Script=Latin})\p{L}/u.test(key);
  return (isOtherScript ? /^Key(.)$/.exec(code)?.[1] : key)?.toLowerCase();
}

function isTyping(event: Event, root: Element): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(root)).some((each) => (each as Element).matches?.(TAKES_KEYS));
}
