import { useRef, type ReactNode } from 'react';
import { useFormContext } from '../form-context.js';
import { ErrorSteps } from './error-steps.js';
import { FieldSearch } from './field-search.js';
import { Outline } from './outline.js';

/** On a long page, one line that stays at the top: the outline, the errors and a search. */
export function NavigationBar(): ReactNode {
  const { plan } = useFormContext();
  const bar = useRef<HTMLDivElement>(null);
  if (!plan.isLong) return null;
  return (
    <div ref={bar} className="htf-navigation">
      <Outline bar={bar} />
      <ErrorSteps barRef={bar} />
      <FieldSearch />
    </div>
  );
}
