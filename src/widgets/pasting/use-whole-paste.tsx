import { useState, type DOMAttributes, type ReactNode, type SyntheticEvent } from 'react';
import { cleanCode } from '../../entry/clean.js';
import type { Field, Reading } from '../../entry/field.js';
import { useSurroundings } from '../surroundings.js';
import { ValueText } from '../value-text.js';
import type { WidgetProps } from '../widget.js';
import { forwardPastes } from './forward-pastes.js';

const LONGEST_QUOTE = 40;

interface WholePaste {
  /** To spread on the control. */
  readonly handlers: Pick<
    DOMAttributes<HTMLElement>,
    'onFocus' | 'onPaste' | 'onDragOver' | 'onDrop'
  >;
  /** To draw after the control: why a paste was not taken, or how it was read. */
  readonly note: ReactNode;
}

/**
 * Lets a control that holds no text, such as a select, take a pasted or dropped value. `describe`
 * words a value that the person should check against what they pasted.
 */
export function useWholePaste(
  { item, value, accepts, options, onChange }: WidgetProps,
  read: (text: string, field: Field) => Reading,
  describe?: (value: string, text: string) => string | undefined,
): WholePaste {
  const { t } = useSurroundings();
  const [note, setNote] = useState<{ value: string; message: string; isRefusal: boolean }>();
  const take = (event: SyntheticEvent, given: string): void => {
    const clean = cleanCode(given);
    if (event.defaultPrevented || !clean) return;
    event.preventDefault();
    const text = clean.length > LONGEST_QUOTE ? `${clean.slice(0, LONGEST_QUOTE)}…` : clean;
    const reading = read(clean, { item, value, accepts, options, t, takesForeign: true });
    if (reading.value === undefined) {
      const message = t('notPasted', { text, reason: reading.problem });
      setNote({ value, message, isRefusal: true });
      return;
    }
    const words = describe?.(reading.value, clean);
    const message = words && t('pastedAs', { text, value: words });
    setNote(message ? { value: reading.value, message, isRefusal: false } : undefined);
    onChange(reading.value);
  };
  return {
    handlers: {
      onFocus: (event) => forwardPastes(event.target),
      onPaste: (event) => take(event, event.clipboardData.getData('text/plain')),
      onDragOver: (event) => {
        if (event.dataTransfer.types.includes('text/plain')) event.preventDefault();
      },
      onDrop: (event) => take(event, event.dataTransfer.getData('text/plain')),
    },
    note: note?.value === value && (
      <span className="htf-notice" role={note.isRefusal ? 'alert' : 'status'}>
        <ValueText>{note.message}</ValueText>
      </span>
    ),
  };
}
