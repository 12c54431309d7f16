const PROCESSED_BY_IME = 229;

/**
 * Whether a key belongs to an input method, which takes Enter to confirm text and Escape to drop it.
 * Safari ends the composition before it sends that key, so only the key code tells there.
 */
export function isComposing(event: { isComposing: boolean; keyCode: number }): boolean {
  return event.isComposing || event.keyCode === PROCESSED_BY_IME;
}
