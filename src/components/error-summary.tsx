import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';
import { useComponents } from './component-set.js';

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
  const drawn = useComponents();
  return (
    <drawn.Message
      look="summary"
      attributes={attributes}
      title={<span id={titleId}>{title}</span>}
      actions={actions}
    >
      <ul className="htf-errors">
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
    </drawn.Message>
  );
}
