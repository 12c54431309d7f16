import type { ReactNode } from 'react';
import type { PropsOf } from '../contracts.js';

export function Theme({ children }: PropsOf<'Theme'>): ReactNode {
  return children;
}

export function Field({ attributes, label, children, messages }: PropsOf<'Field'>): ReactNode {
  return (
    <div {...attributes}>
      {label && <label.as {...label.attributes}>{label.content}</label.as>}
      {children}
      {messages}
    </div>
  );
}

/** Not a <fieldset>, whose legend cannot share a line with buttons. */
export function Section({ attributes, heading, children }: PropsOf<'Section'>): ReactNode {
  return (
    <div {...attributes}>
      {heading && (
        <div className="htf-section-head">
          <heading.as {...heading.attributes} className="htf-section-title">
            {heading.content}
          </heading.as>
          {heading.beside}
        </div>
      )}
      {children}
    </div>
  );
}

export function Disclosure(props: PropsOf<'Disclosure'>): ReactNode {
  const { look, attributes, title, isOpen, onToggle, children } = props;
  return (
    <details
      {...attributes}
      open={isOpen}
      onToggle={(event) => {
        // React lets it bubble, to a host's <details> or popover.
        event.stopPropagation();
        if (event.target === event.currentTarget) onToggle(event.currentTarget.open);
      }}
    >
      <summary className={look === 'region' ? 'htf-section-title' : 'htf-aside'}>{title}</summary>
      {children}
    </details>
  );
}

export function Table({ as: Part, attributes, children }: PropsOf<'Table'>): ReactNode {
  return <Part {...attributes}>{children}</Part>;
}
