export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** React watches the element's own `value`, and takes only a change that went past it for input. */
export function type(control: Control, text: string): void {
  control.focus();
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', text, control);
  fire(control, 'input');
  fire(control, 'change');
}

export function paste(control: Control, text: string): void {
  control.focus();
  fire(control, 'paste', { clipboardData: { getData: () => text } });
}

/** No script can fill a real `FileList` in jsdom. */
export function pickFile(control: Control, file: File): void {
  Object.defineProperty(control, 'files', { value: [file], configurable: true });
  fire(control, 'change');
  Reflect.deleteProperty(control, 'files');
}

export function press(target: HTMLElement): void {
  for (const name of ['mousedown', 'mouseup', 'click'])
    target.dispatchEvent(new MouseEvent(name, { bubbles: true, cancelable: true, composed: true }));
}

function fire(target: Element, name: string, more?: object): void {
  target.dispatchEvent(Object.assign(new Event(name, { bubbles: true, cancelable: true }), more));
}
