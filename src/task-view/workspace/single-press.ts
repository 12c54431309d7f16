const CONTROL = 'button, a[href], summary, label, input, [role=button]';
/** Not every browser counts taps as it counts clicks. These are the usual bounds of a double tap. */
const DOUBLE_TAP = { milliseconds: 400, pixels: 30 };

interface Press {
  readonly control: Element | null;
  readonly scene: unknown;
  /** A dialog that closes uncovers whatever is behind it, which may be an outcome. */
  readonly dialog: Element | null;
}

/**
 * A gesture belongs to what it began on. When its first click or key has put something else in that
 * place, the rest of it is dropped. Nothing waits: a new click or key counts however soon it comes.
 *
 * @param sceneOf Gives another value whenever another task is shown.
 */
export function keepPressesSingle(root: HTMLElement | null, sceneOf: () => unknown): () => void {
  if (!root) return () => undefined;
  let firstClick: Press | undefined;
  let lastTap: (Press & { readonly event: PointerEvent }) | undefined;
  let isStrayTap = false;
  let keyTarget: EventTarget | null = null;

  const pressOf = ({ target }: Event): Press => ({
    control: (target as Element).closest(CONTROL),
    scene: sceneOf(),
    dialog: (target as Element).closest('dialog'),
  });
  const hasStrayed = (first: Press | undefined, event: Event): boolean => {
    const { control, scene, dialog } = pressOf(event);
    if (!first || first.control === control) return false;
    return first.scene !== scene || first.dialog !== dialog;
  };
  const drop = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };

  const onPointerDown = (event: PointerEvent): void => {
    const isTouch = event.pointerType === 'touch';
    isStrayTap = isTouch && isDoubleTap(lastTap?.event, event) && hasStrayed(lastTap, event);
    lastTap = isTouch
      ? { ...(isStrayTap && lastTap ? lastTap : pressOf(event)), event }
      : undefined;
  };
  // `detail` is the click's number in a run that the system takes for one gesture, and 0 for a key.
  const onMouse = (event: MouseEvent): void => {
    if (event.detail === 0) return;
    if (isStrayTap || (event.detail > 1 && hasStrayed(firstClick, event))) drop(event);
    else if (event.detail === 1 && event.type === 'click') firstClick = pressOf(event);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    if (!event.repeat) keyTarget = event.target;
    else if (event.target !== keyTarget) drop(event);
  };

  root.addEventListener('pointerdown', onPointerDown, true);
  root.addEventListener('mousedown', onMouse, true);
  root.addEventListener('click', onMouse, true);
  root.addEventListener('keydown', onKeyDown, true);
  return () => {
    root.removeEventListener('pointerdown', onPointerDown, true);
    root.removeEventListener('mousedown', onMouse, true);
    root.removeEventListener('click', onMouse, true);
    root.removeEventListener('keydown', onKeyDown, true);
  };
}

function isDoubleTap(first: PointerEvent | undefined, second: PointerEvent): boolean {
  if (!first || second.timeStamp - first.timeStamp > DOUBLE_TAP.milliseconds) return false;
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return distance <= DOUBLE_TAP.pixels;
}
