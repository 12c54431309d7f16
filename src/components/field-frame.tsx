import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';

export interface FieldFrameProps {
  readonly attributes?: Attributes<HTMLDivElement>;
  readonly label: string;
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
  const { attributes, label, labelId, controlId, hint, messages, children } = props;
  const Label = controlId ? 'label' : 'span';
  return (
    <div {...attributes} className="htf-field">
      {/* A text that is replaced whole survives a browser's translation of the page. */}
      <Label className="htf-label" id={labelId} htmlFor={controlId} title={hint}>
        {label}
      </Label>
      <div className="htf-control">{children}</div>
      {messages}
    </div>
  );
}
