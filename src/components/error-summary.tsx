import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';

export interface ErrorSummaryProps {
  readonly attributes: Attributes<HTMLDivElement>;
  readonly title: string;
  readonly titleId: string;
  readonly errors: readonly {
    readonly href: string;
    readonly text: string;
    readonly onFollow: () => void;
  }[];
  /** Says how many are not listed. */
  readonly more: string | undefined;
  readonly actions: ReactNode;
}

export function ErrorSummary(props: ErrorSummaryProps): ReactNode {
  const { attributes, title, titleId, errors, more, actions } = props;
  return (
    <div {...attributes} className="htf-summary">
      <strong id={titleId}>{title}</strong>
      <ul>
        {errors.map(({ href, text, onFollow }) => (
          <li key={href}>
            <a
              href={href}
              onClick={(event) => {
                event.preventDefault();
                onFollow();
              }}
            >
              {text}
            </a>
          </li>
        ))}
        {more && <li>{more}</li>}
      </ul>
      {actions}
    </div>
  );
}
