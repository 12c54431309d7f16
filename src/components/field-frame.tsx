import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';

export interface FieldFrameProps {
  readonly attributes?: Attributes<HTMLDivElement>;
  readonly label: string;
  /** Whose field it is, said before the label to screen readers only. */
  readonly owner?: string | undefined;
  readonly labelId: string;
  /** Undefined for a value that can only be read. */
  readonly controlId: string | undefined;
  /** Help that is not written out, for the pointer to find on the label. */
  readonly hint?: string | undefined;
  /** Errors and help, which go under the control. */
  readonly messages?: ReactNode;
  readonly children: ReactNode;
}

/** A label, a control or a value, and what there is to say about it. */
export function FieldFrame(props: FieldFrameProps): ReactNode {
  const { attributes, label, owner, labelId, controlId, hint, messages, children } = props;
  const Label = controlId ? 'label' : 'span';
  return (
    <div {...attributes} className="htf-field">
      <Label className="htf-label" id={labelId} htmlFor={controlId} title={hint}>
        {owner && <span className="htf-unseen">{owner}</span>}
        {owner ? <span>{label}</span> : label}
      </Label>
      <div className="htf-control">{children}</div>
      {messages}
    </div>
  );
}
