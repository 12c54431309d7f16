import type { ReactNode } from 'react';
import type { PropsOf } from '../contracts.js';

export function Message(props: PropsOf<'Message'>): ReactNode {
  const { look, attributes, title, children, actions } = props;
  if (look === 'help' || look === 'error' || look === 'notice')
    return <p {...attributes}>{children}</p>;
  return (
    <div {...attributes} className={`htf-${look}`}>
      {title && <strong>{title}</strong>}
      {children}
      {actions}
    </div>
  );
}

export function Dialog({ title, titleId, children, actions }: PropsOf<'Dialog'>): ReactNode {
  return (
    <div className="htf-sheet">
      <strong className="htf-section-title" id={titleId}>
        {title}
      </strong>
      {children}
      {actions && <div className="htf-dialog-foot">{actions}</div>}
    </div>
  );
}

export function Popup({ children }: PropsOf<'Popup'>): ReactNode {
  return <div className="htf-popup-sheet">{children}</div>;
}

export function Badge({ attributes, isActive, children }: PropsOf<'Badge'>): ReactNode {
  return (
    <span {...attributes} className={isActive ? 'htf-state htf-active' : 'htf-state'}>
      {children}
    </span>
  );
}

export function Progress({ attributes, value }: PropsOf<'Progress'>): ReactNode {
  return <progress {...attributes} value={value} />;
}
