import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { keepApart } from './keep-apart.js';

interface Props {
  /** A selector for the parts whose controls are ours. The default is all of it. */
  readonly ours?: string | undefined;
  readonly children: ReactNode;
}

/** What stands between a host's page and ours: it asks for room, and keeps a host's form out. */
export function Enclosure({ ours, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => (ref.current ? keepApart(ref.current, ours) : undefined), [ours]);
  // React passes events up through portals, to a form that is nowhere near in the page.
  const keepEnter = (event: KeyboardEvent): void => {
    const { key, target, ctrlKey, metaKey } = event;
    if (key !== 'Enter' || ctrlKey || metaKey || !(target instanceof Element)) return;
    if (!ours || target.closest(`${ours}, [role=dialog]`)) event.stopPropagation();
  };
  return (
    <div ref={ref} className="htf-room" role="presentation" onKeyDown={keepEnter}>
      {children}
    </div>
  );
}
