import { startTransition, useRef, useState, type ReactNode } from 'react';
import { useFormContext } from '../form-context.js';
import { areMany } from '../long/weight.js';
import { useBeforePaint } from '../use-before-paint.js';
import { ErrorSteps } from './error-steps.js';
import { FieldSearch } from './field-search.js';
import { Outline } from './outline.js';

/** On a long page, one line that stays at the top: the outline, the errors and a search. */
export function NavigationBar(): ReactNode {
  const { plan, controller } = useFormContext();
  const bar = useRef<HTMLDivElement>(null);
  // The outline plans every section, so on a page that comes in slices it comes with the second.
  const [hasOutline, setHasOutline] = useState(() => !areMany([controller.payload.root]));
  useBeforePaint(() => startTransition(() => setHasOutline(true)), []);
  if (!plan.isLong) return null;
  return (
    <div ref={bar} className="htf-navigation">
      {hasOutline && <Outline bar={bar} />}
      <ErrorSteps barRef={bar} />
      <FieldSearch />
    </div>
  );
}
