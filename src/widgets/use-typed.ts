import { useRef, useState } from 'react';
import type { Reading } from '../entry/field.js';
import { useSurroundings } from './surroundings.js';
import type { WidgetProps } from './widget.js';

interface Typed {
  readonly text: string;
  /** The value that the text stands for. Any other has come from elsewhere, and replaces it. */
  readonly value: string;
  readonly locale: string;
  readonly isUnfinished: boolean;
}

interface Typing {
  /** What the person typed, for as long as it stands for the value. */
  readonly text: string | undefined;
  readonly enter: (text: string, reading: Reading) => void;
  /** Call it when the focus leaves. Text that was read then gives way to the value, unless kept. */
  readonly leave: (keepsText?: boolean) => void;
}

/**
 * For a text box whose text is not the XML text. Rewriting it under the caret would move the caret
 * and break off an input method, so it stays as it was typed.
 */
export function useTyped({ value, draft, onChange }: WidgetProps): Typing {
  const { locale } = useSurroundings().t;
  const [typed, setTyped] = useState<Typed>();
  // A draft also comes from before the widget was on the page, and from a paste into a table.
  const [seenDraft, setSeenDraft] = useState<string>();
  if (draft !== seenDraft) {
    setSeenDraft(draft);
    if (draft !== undefined) setTyped({ text: draft, value, locale, isUnfinished: true });
    else if (typed?.isUnfinished) setTyped(undefined);
  }
  // The last keystroke that could be read gave only a part of an entry, which must not be kept.
  const beforeTyping = useRef<string>(undefined);
  const isCurrent = typed?.value === value && (typed.isUnfinished || typed.locale === locale);
  return {
    text: isCurrent ? typed.text : undefined,
    enter(text, reading) {
      const before = (beforeTyping.current ??= value);
      const xml = reading.value ?? before;
      setTyped({ text, value: xml, locale, isUnfinished: reading.value === undefined });
      onChange(xml, reading.problem, text);
    },
    leave(keepsText = false) {
      beforeTyping.current = undefined;
      if (!keepsText && !typed?.isUnfinished) setTyped(undefined);
    },
  };
}
