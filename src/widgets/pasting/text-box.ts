import type { ClipboardEvent, DragEvent, InputEvent, SyntheticEvent } from 'react';

export type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** Text that is about to enter a text box, and what will stand before and after it. */
export interface Arrival {
  readonly text: string;
  readonly before: string;
  readonly after: string;
  readonly box: TextBox;
}

export interface TextBoxHandlers {
  readonly onPaste: (event: ClipboardEvent<TextBox>) => void;
  readonly onDrop: (event: DragEvent<TextBox>) => void;
  readonly onBeforeInput: (event: InputEvent<TextBox>) => void;
}

/**
 * Handlers for a text box that show `prepare` whatever is pasted or dropped into it. That gives the
 * text to insert, or undefined once it has taken the text in some other way.
 */
export function takingText(prepare: (arrival: Arrival) => string | undefined): TextBoxHandlers {
  const take = (event: SyntheticEvent, given: string, at?: number): void => {
    // A design system may put the handlers on an element around its input.
    const box = event.target as TextBox;
    if (event.defaultPrevented || !given || !('selectionStart' in box)) return;
    const start = at ?? box.selectionStart ?? box.value.length;
    const end = at ?? box.selectionEnd ?? start;
    const text = given.replace(/\r\n?/g, '\n');
    const [before, after] = [box.value.slice(0, start), box.value.slice(end)];
    const prepared = prepare({ text, before, after, box });
    if (prepared === text) return;
    event.preventDefault();
    if (prepared) insert(box, prepared, start, end);
  };
  return {
    onPaste: (event) => take(event, event.clipboardData.getData('text/plain')),
    onDrop: (event) => take(event, event.dataTransfer.getData('text/plain'), offsetUnder(event)),
    // A phone's keyboard pastes by typing, and the box would make a space of each line end.
    onBeforeInput: (event) => {
      if (event.data.length > 1 && /[\r\n]/.test(event.data) && isOneLine(event.target as TextBox))
        take(event, event.data);
    },
  };
}

export function isOneLine(box: TextBox): boolean {
  return box.localName === 'input';
}

/** For a box that holds one value: a tab keeps lines apart, where the box would put a space. */
export function linesAsCells(text: string): string {
  return text.replaceAll('\n', '\t');
}

function offsetUnder({ target, clientX, clientY }: DragEvent): number | undefined {
  const box = target as TextBox;
  const root = box.getRootNode();
  const shadowRoots = root instanceof ShadowRoot ? [root] : [];
  const position = box.ownerDocument.caretPositionFromPoint?.(clientX, clientY, { shadowRoots });
  return position?.offsetNode === box ? position.offset : box.value?.length;
}

function insert(box: TextBox, text: string, start: number, end: number): void {
  box.focus();
  box.setSelectionRange(start, end);
  // This command is the only way to insert text that the browser's Undo can take back.
  if (box.ownerDocument.execCommand?.('insertText', false, text)) return;
  box.setRangeText(text, start, end, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true }));
}
