import { useState, type DOMAttributes } from 'react';
import { focusedIn } from '../components/focus/tree.js';
import type { LabelledOption } from '../entry/field.js';
import type { PayloadItem } from '../payload/payload-item.js';

export const LONGEST_PLAIN_LIST = 20;
/** Options in the selects of one column. Below this, a test or a tool finds every option in place. */
const MOST_IN_COLUMN = 10_000;

interface ShortList {
  readonly drawn: readonly LabelledOption[];
  readonly handlers: Pick<
    DOMAttributes<HTMLElement>,
    'onFocusCapture' | 'onPointerDownCapture' | 'onBlurCapture'
  >;
}

/**
 * In a long table, a select holds its whole list only while it is in use. A key, a pointer and a
 * screen reader all give it the focus before its list opens. Meanwhile it holds the chosen option,
 * and the longest one, so that its width does not change.
 */
export function useShortList(
  item: PayloadItem,
  options: readonly LabelledOption[],
  chosen: LabelledOption | undefined,
): ShortList {
  const [isInUse, setInUse] = useState(false);
  if (options.length <= LONGEST_PLAIN_LIST) return { drawn: options, handlers: {} };
  const use = (): void => setInUse(true);
  const handlers: ShortList['handlers'] = {
    onFocusCapture: use,
    onPointerDownCapture: use,
    // A window that loses the focus, as to a phone's picker, leaves it on the select.
    onBlurCapture: ({ currentTarget }) => setInUse(focusedIn(currentTarget) !== undefined),
  };
  if (isInUse || options.length * timesOf(item) <= MOST_IN_COLUMN)
    return { drawn: options, handlers };
  const longest = options.reduce((a, b) => (b.label.length > a.label.length ? b : a));
  return { drawn: options.filter((option) => option === chosen || option === longest), handlers };
}

/** About how many such items the form has: the rows of each list around it, multiplied. */
function timesOf({ parent }: PayloadItem): number {
  if (!parent) return 1;
  return (parent.kind === 'repeat' ? parent.children.length : 1) * timesOf(parent);
}
