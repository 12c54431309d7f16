import type { ReactNode } from 'react';
import type { ListedFault } from '../../find-faults.js';
import { tallyOf } from '../../report.js';

/** More than these would push the form out of sight. */
const MOST_UNFOLDED = 3;

interface FaultListProps {
  readonly faults: readonly ListedFault[];
  /** They keep the form from being shown. */
  readonly isInTheWay: boolean;
}

export function FaultList({ faults, isInTheWay }: FaultListProps): ReactNode {
  if (faults.length === 0) return null;
  const hasError = faults.some(({ severity }) => severity === 'error');
  const list = (
    <ul>
      {faults.map(({ severity, location, line, path, message }, at) => (
        <li key={at} data-severity={severity}>
          {location && <code>{line ? `${location}, line ${line}` : location}</code>}
          {path && <code>{path}</code>}
          <span>{message}</span>
        </li>
      ))}
    </ul>
  );
  return (
    <div className="htf htf-trial-faults">
      {isInTheWay ? (
        <div role="alert" data-error={hasError || undefined}>
          <h2>This cannot be shown</h2>
          {list}
          {hasError && <p>Mend the file and save it, and the page reloads.</p>}
        </div>
      ) : (
        <details open={faults.length <= MOST_UNFOLDED} data-error={hasError || undefined}>
          <summary>In the files: {tallyOf(faults)}</summary>
          {list}
        </details>
      )}
    </div>
  );
}
