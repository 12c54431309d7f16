import { useEffect, useRef, type ReactNode } from 'react';
import { scrollerOf } from '../../components/focus/keep-in-sight.js';

interface Props {
  readonly form: ReactNode;
  readonly records: ReactNode;
}

/** The form and its records, which the styles put side by side where there is room. */
export function Desk({ form, records }: Props): ReactNode {
  const desk = useRef<HTMLDivElement>(null);
  useEffect(() => (desk.current ? followView(desk.current) : undefined), []);
  return (
    <div ref={desk} className="htf-desk">
      <div className="htf-main">{form}</div>
      <div className="htf-side">{records}</div>
    </div>
  );
}

/** Tells the side its view's height. No unit of CSS knows that of a host's pane or dialog. */
function followView(desk: HTMLElement): (() => void) | undefined {
  // jsdom, in which hosts run their tests, lays nothing out.
  if (typeof ResizeObserver === 'undefined') return undefined;
  let frame = 0;
  const measure = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      const height = scrollerOf(desk)?.clientHeight;
      const side = desk.lastElementChild as HTMLElement;
      // Once the side fits, its pane may scroll no more. Forgetting the height would start that over.
      if (height) side.style.setProperty('--_view', `min(${height}px, 100dvh)`);
    });
  };
  const observer = new ResizeObserver(measure);
  observer.observe(desk);
  addEventListener('resize', measure);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    removeEventListener('resize', measure);
  };
}
