import { useContext, type ReactNode } from 'react';
import type { Attributes } from './attributes.js';
import { useComponents } from './component-set.js';
import { sharedContext } from './shared-context.js';

/** In a table's cell the heading says what a field is, and the styles keep its label out of sight. */
export const InCellContext = sharedContext('inCell', false);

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
  /** A `box` is one `Input` or `Select`. A `labelled` control draws the label itself. */
  readonly holds?: 'box' | 'labelled' | undefined;
  /** Errors and help, which go under the control. */
  readonly messages?: ReactNode;
  readonly children: ReactNode;
}

/** A label, a control or a value, and what there is to say about it. */
export function FieldFrame(props: FieldFrameProps): ReactNode {
  const { attributes, label, owner, labelId, controlId, hint, holds, messages, children } = props;
  const drawn = useComponents();
  const isInCell = useContext(InCellContext);
  const isRequired = !!controlId && attributes?.['data-required'] !== undefined;
  return (
    <drawn.Field
      attributes={{ ...attributes, className: 'htf-field' }}
      label={
        holds === 'labelled'
          ? undefined
          : {
              as: controlId ? 'label' : 'span',
              attributes: { className: 'htf-label', id: labelId, htmlFor: controlId, title: hint },
              content: labelContent(label, owner, isRequired),
              text: `${owner ? '↳ ' : ''}${label}${isRequired ? ' *' : ''}`,
            }
      }
      isOneBox={holds === 'box' && !isInCell}
      messages={messages}
    >
      <div className="htf-control">{children}</div>
    </drawn.Field>
  );
}

export function labelContent(
  label: string,
  owner: string | undefined,
  isRequired: boolean,
): ReactNode {
  if (!owner && !isRequired) return label;
  return (
    <>
      {owner && <span className="htf-unseen">{owner}</span>}
      {owner ? <span className="htf-owned">{label}</span> : label}
      {isRequired && <span className="htf-mark" />}
    </>
  );
}
