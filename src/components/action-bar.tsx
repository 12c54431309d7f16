import { useEffect, useRef, type ReactNode } from 'react';
import { keepFocusInSight } from './focus/keep-in-sight.js';

interface Props {
  readonly 'data-region'?: string;
  readonly children: ReactNode;
}

/** The buttons that end a form. They stick to the bottom of the view, but never cover the focus. */
export function ActionBar(props: Props): ReactNode {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => (bar.current ? keepFocusInSight(bar.current) : undefined), []);
  return <div {...props} ref={bar} className="htf-actions" />;
}
