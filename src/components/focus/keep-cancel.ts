/** A file picker's `cancel` bubbles, and a host's dialog takes it for its own. */
export function keepCancel(input: HTMLInputElement | null): void {
  input?.addEventListener('cancel', stop);
}

function stop(event: Event): void {
  event.stopPropagation();
}
