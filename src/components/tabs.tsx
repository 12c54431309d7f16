import type { KeyboardEvent, ReactNode } from 'react';
import { useComponents } from './component-set.js';
import { elementNear } from './focus/tree.js';

export interface Tab {
  readonly id: string;
  readonly title: string;
  /** Such as the number of errors in it. */
  readonly warning: string | undefined;
  readonly content: ReactNode;
}

export interface TabsProps {
  readonly tabs: readonly Tab[];
  readonly current: string;
  readonly onSelect: (id: string) => void;
}

/** Every panel stays in the page, so what is typed in one outlasts a look at another. */
export function Tabs({ tabs, current, onSelect }: TabsProps): ReactNode {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>, at: number): void => {
    const forward = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
    const move = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    const next = move === undefined ? undefined : tabs.at(move % tabs.length);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    onSelect(next.id);
    elementNear(event.currentTarget, next.id)?.focus();
  };
  const drawn = useComponents();
  return (
    <div className="htf-tabs">
      <drawn.Tabs
        attributes={{ role: 'tablist' }}
        tabs={tabs.map(({ id, title, warning }, at) => ({
          attributes: {
            id,
            role: 'tab',
            'aria-controls': `${id}panel`,
            'aria-selected': id === current,
            tabIndex: id === current ? 0 : -1,
            onClick: () => onSelect(id),
            onKeyDown: (event) => onKeyDown(event, at),
          },
          isSelected: id === current,
          content: (
            <>
              <span>{title}</span> {warning && <span className="htf-error">{warning}</span>}
            </>
          ),
        }))}
      />
      {tabs.map(({ id, title, content }) => (
        <div
          key={id}
          role="tabpanel"
          id={`${id}panel`}
          aria-labelledby={id}
          data-title={title}
          hidden={id !== current}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
