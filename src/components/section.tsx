import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';
import { Button } from './button.js';

const HEADINGS = ['h2', 'h3', 'h4', 'h5', 'h6'] as const;

export interface SectionProps {
  readonly attributes?: Attributes<HTMLDivElement>;
  /** An `untitled` section keeps its title for screen readers. A `merged` one has no box or title. */
  readonly look: 'page' | 'part' | 'caption' | 'major' | 'minor' | 'untitled' | 'merged';
  readonly title: string;
  readonly titleId: string;
  /** The level of its heading, from 2. With none, the title is not shown. */
  readonly level: number | undefined;
  readonly hint?: string | undefined;
  /** A word beside the title, such as "optional". */
  readonly tag?: string | undefined;
  /** Makes the title a button that opens and shuts the section. */
  readonly fold?: { readonly isOpen: boolean; readonly onToggle: () => void } | undefined;
  readonly actions?: ReactNode;
  readonly messages?: ReactNode;
  readonly children: ReactNode;
}

/** A titled group of fields. Not a <fieldset>, whose legend cannot share a line with buttons. */
export function Section(props: SectionProps): ReactNode {
  const { attributes, look, title, titleId, level, hint, tag, fold, actions } = props;
  const Heading = level === undefined ? undefined : (HEADINGS[level - 2] ?? 'h6');
  const tools = <div className="htf-section-actions">{actions}</div>;
  const hasToolsLast = look === 'merged' || (look === 'page' && !Heading);
  return (
    <div {...attributes} className="htf-section" data-look={look}>
      {Heading ? (
        <div className="htf-section-head">
          <Heading className="htf-section-title" id={titleId} title={hint}>
            {fold ? (
              <Button look="disclosure" aria-expanded={fold.isOpen} onClick={fold.onToggle}>
                {title}
              </Button>
            ) : (
              title
            )}
          </Heading>
          {tag && <span className="htf-tag">{tag}</span>}
          {tools}
        </div>
      ) : (
        <span hidden id={titleId}>
          {title}
        </span>
      )}
      {!Heading && !hasToolsLast && actions && tools}
      {props.messages}
      {props.children}
      {hasToolsLast && actions && tools}
    </div>
  );
}
