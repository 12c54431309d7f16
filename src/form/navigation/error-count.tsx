import type { ReactNode } from 'react';
import { useFormContext } from '../form-context.js';

/** A badge with a number, which is read out as "2 errors". */
export function ErrorCount({ count }: { readonly count: number }): ReactNode {
  const { t } = useFormContext();
  if (count === 0) return null;
  return (
    <span className="htf-error-count" role="img" aria-label={t('errorCount', { count })}>
      {count}
    </span>
  );
}
