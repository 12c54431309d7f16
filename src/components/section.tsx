import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';
import { Button } from './button.js';
import { useComponents } from './component-set.js';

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

/** A titled group of fields. */
export function Section(props: SectionProps): ReactNode {
  const { attributes, look, title, titleId, level, hint, tag, fold, actions } = props;
  const drawn = useComponents();
  const tools = <div className="htf-section-actions">{actions}</div>;
  const heading =
    level === undefined
      ? undefined
      : {
          as: HEADINGS[level - 2] ?? 'h6',
          attributes: { id: titleId, title: hint },
          content: fold ? (
            <Button look="disclosure" aria-expanded={fold.isOpen} onClick={fold.onToggle}>
              {title}
            </Button>
          ) : (
            title
          ),
          beside: (
            <>
              {tag && <span className="htf-tag">{tag}</span>}
              {tools}
            </>
          ),
        };
  const hasToolsLast = look === 'merged' || (look === 'page' && !heading);
  return (
    <drawn.Section
      attributes={{ ...attributes, className: 'htf-section', 'data-look': look }}
      {...{ look, heading }}
    >
      {!heading && (
        <span hidden id={titleId}>
          {title}
        </span>
      )}
      {!heading && !hasToolsLast && actions && tools}
      {props.messages}
      {props.children}
      {hasToolsLast && actions && tools}
    </drawn.Section>
  );
}
