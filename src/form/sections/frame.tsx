import { useContext, type ReactNode } from 'react';
import { Section } from '../../components/section.js';
import type { Item } from '../../payload/items/item.js';

import type { ListNode, SectionNode, TableNode } from '../../presentation/plan.js';
import { OwnChange, useChangesInside } from '../changes/change-notes.js';
import { ItemFaults, ItemHelp } from '../fields/item-messages.js';
import { useFormContext } from '../form-context.js';
import { RowActions } from '../lists/row-actions.js';
import type { ItemState } from '../use-item.js';
import { CommandMenu } from './command-menu.js';
import { DetailsContext, useDetails } from './details.js';
import { useOpening } from './use-opening.js';

interface Props {
  readonly node: SectionNode | ListNode | TableNode;
  readonly state: ItemState<HTMLDivElement>;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** What sections, lists and tables have around them: a title, a menu, faults, and what folds. */
export function Frame({ node, state, actions, children }: Props): ReactNode {
  const { t, plan, topLevel } = useFormContext();
  const { item, look, label, place, foldedValues } = node;
  const { id, wrapper, describedBy, readOnly, error } = state;
  const isFoldable = foldedValues !== undefined;
  const isInside = (each: Item): boolean => isFoldable && each.ancestors.includes(item);
  const [isOpen, toggle] = useOpening(isInside, !isFoldable);

  const hasDetails = node.mayHaveDetails && !isFoldable;
  const [isDetailed, detailsButton] = useDetails(hasDetails ? node : undefined);
  const outer = useContext(DetailsContext);
  const showsAll = isFoldable || (node.kind === 'list' && node.isLong);

  const isPage = look === 'page';
  // A merged section has no title, which would say what it is that has changed.
  const changes = useChangesInside(item, look !== 'merged');
  const isTitled =
    node.kind === 'section' && isPage ? node.isHeaded : look !== 'untitled' && look !== 'merged';
  const isUnused = !item.required && !readOnly && item.kind !== 'repeat' && !item.filled;
  // The error summary has what a submit found wrong with the document as a whole.
  const isSaidAbove = isPage && (error?.submitReads !== undefined || error?.code === 'service');
  const tag = isFoldable
    ? t('foldedValues', { count: foldedValues })
    : isUnused
      ? t('optional')
      : undefined;
  return (
    <Section
      attributes={{
        ...wrapper,
        'data-kind': item.kind,
        'data-unused':
          isUnused || (plan.isDense && item.kind === 'repeat' && !item.required && !item.filled)
            ? ''
            : undefined,
        ...(!isPage &&
          look !== 'merged' && {
            role: 'group',
            'aria-labelledby': `${id}-label`,
            'aria-describedby': describedBy,
          }),
      }}
      look={look}
      title={label}
      titleId={`${id}-label`}
      level={isTitled ? topLevel + node.depth : undefined}
      hint={plan.isDense ? state.help : undefined}
      tag={tag}
      fold={isFoldable ? { isOpen, onToggle: toggle } : undefined}
      actions={
        <>
          {detailsButton}
          {actions}
          {node.hasMenu && isOpen && <CommandMenu node={node} />}
          {place && <RowActions row={item} label={label} place={place} />}
        </>
      }
      messages={
        <>
          {!isPage && look !== 'merged' && <ItemHelp state={state} />}
          {!isSaidAbove && <ItemFaults state={state} />}
          {look !== 'merged' && <OwnChange item={item} state={state} />}
          {node.kind === 'section' && changes}
        </>
      }
    >
      <DetailsContext.Provider value={showsAll || (hasDetails ? isDetailed : outer)}>
        {(isOpen || !isFoldable) && children}
      </DetailsContext.Provider>
      {node.kind !== 'section' && changes}
    </Section>
  );
}
