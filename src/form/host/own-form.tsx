import { useEffect, useRef, type ReactNode } from 'react';

interface Props {
  readonly as: 'form' | 'div';
  readonly language: { readonly lang?: string; readonly dir?: string };
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

/** The outermost element of a payload's form. Its submits reach no form around it. */
export function OwnForm({ as, language, onSubmit, children }: Props): ReactNode {
  const ref = useRef<HTMLFormElement>(null);
  // Browsers stop the submit of a nested form at the outer one, so React would never hear of it.
  useEffect(() => {
    const form = ref.current;
    const submit = (event: Event): void => {
      if (event.target !== form) return;
      event.preventDefault();
      event.stopPropagation();
      onSubmit();
    };
    form?.addEventListener('submit', submit);
    return () => form?.removeEventListener('submit', submit);
  }, [as, onSubmit]);
  return as === 'form' ? (
    <form ref={ref} className="htf" {...language} noValidate>
      {children}
    </form>
  ) : (
    <div className="htf" {...language}>
      {children}
    </div>
  );
}
