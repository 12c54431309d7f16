export type Arrow = 'ArrowUp' | 'ArrowDown' | 'ArrowLeft' | 'ArrowRight';

const TYPED = /^(?:text|search|tel|url|email|password)$/;
const PRESSED = /^(?:checkbox|button|file)$/;

export function isTextBox(element: unknown): element is HTMLInputElement | HTMLTextAreaElement {
  if (element instanceof HTMLTextAreaElement) return true;
  return element instanceof HTMLInputElement && TYPED.test(element.type);
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/**
 * Whether a control has a use of its own for an arrow key, so that the table must leave it alone.
 * One that is not known here, such as a date input or a host's slider, keeps all four.
 */
export function usesArrow(control: HTMLElement, key: Arrow, isHeld: boolean): boolean {
  const isVertical = key === 'ArrowUp' || key === 'ArrowDown';
  if (isVertical && control.matches('select, [list], [role=combobox]')) return true;
  if (control instanceof HTMLSelectElement) return false;
  if (control instanceof HTMLButtonElement) return control.matches('[role=radio], [role=tab]');
  if (!isTextBox(control))
    return !(control instanceof HTMLInputElement && PRESSED.test(control.type));
  if (isVertical && control instanceof HTMLInputElement) return false;

  // A key that is held to reach the end of the text must stop there.
  if (isHeld) return true;
  const { value, selectionStart, selectionEnd } = control;
  if (value === '') return false;
  // A text area of one line, selected as the arrows leave it, is passed like an input.
  const isWhole = selectionStart === 0 && selectionEnd === value.length;
  if (isVertical && isWhole && !value.includes('\n')) return false;
  const goesBack = isVertical
    ? key === 'ArrowUp'
    : (key === 'ArrowLeft') !== isRightToLeft(control);
  const edge = goesBack ? 0 : value.length;
  return selectionStart !== edge || selectionEnd !== edge;
}
