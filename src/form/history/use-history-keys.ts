import { useEffect, type RefObject } from 'react';
import { isComposing } from '../../entry/composition.js';
import type { FormController } from '../form-controller.js';
import type { Direction } from './history.js';
import { turnStep } from './turn-step.js';

/**
 * Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y, in the form around `inside`. Once someone has typed, the keys
 * are the browser's, until the next step, or until the browser has undone all of that typing.
 */
export function useHistoryKeys(
  controller: FormController,
  inside: RefObject<Element | null>,
): void {
  useEffect(() => {
    const form = inside.current?.closest<HTMLElement>('.htf');
    if (!form) return;
    const { history } = controller;
    /** The boxes typed in since the last step, each with the text that it had before. */
    const typedIn = new Map<TextEntry, string>();
    const isTyping = (direction: Direction): boolean =>
      [...typedIn].some(
        ([box, before]) => box.isConnected && (direction === 'redo' || box.value !== before),
      );

    const onBeforeInput = ({ target }: Event): void => {
      if (isTextEntry(target) && !typedIn.has(target)) typedIn.set(target, target.value);
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const direction = directionOf(event);
      if (!direction || event.defaultPrevented || isComposing(event)) return;
      const { target } = event;
      const fields = inside.current?.parentElement;
      if (!(target instanceof Element) || form.contains(target.closest('dialog'))) return;
      const isOtherText = isTextEntry(target) && !target.closest('[data-path]');
      if (isOtherText || fields?.closest(':disabled') || target.closest('[contenteditable]'))
        return;
      if (isTextEntry(target) && isTyping(direction)) return;
      if (!turnStep(controller, direction)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const stop = history.changes.subscribe(() => history.news && typedIn.clear());
    form.addEventListener('beforeinput', onBeforeInput);
    form.addEventListener('keydown', onKeyDown);
    return () => {
      stop();
      form.removeEventListener('beforeinput', onBeforeInput);
      form.removeEventListener('keydown', onKeyDown);
    };
  }, [controller, inside]);
}

type TextEntry = HTMLInputElement | HTMLTextAreaElement;

function isTextEntry(target: EventTarget | null): target is TextEntry {
  if (target instanceof HTMLTextAreaElement) return true;
  return target instanceof HTMLInputElement && !/^(?:checkbox|radio|file)$/.test(target.type);
}

function directionOf(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a Greek or Cyrillic keyboard the shortcut is the key in the place of the Latin letter.
  const letter = /^\p{ASCII}+$/u.test(event.key) ? event.key : event.code.replace('Key', '');
  if (letter.toLowerCase() === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter.toLowerCase() === 'y' && event.ctrlKey ? 'redo' : undefined;
}
