import type { ReactNode } from 'react';
import type { Translate } from '../i18n/messages.js';
import { Button } from './button.js';

interface Props {
  readonly t: Translate;
  /** Counted from 0. */
  readonly page: number;
  readonly hasMore: boolean;
  readonly onTurn: (page: number) => void;
  /** Says which page this is. */
  readonly children: ReactNode;
}

/** A button that leads nowhere stays focusable, so that reaching the last page keeps the focus. */
export function Pager({ t, page, hasMore, onTurn, children }: Props): ReactNode {
  const button = (to: number, isPossible: boolean, text: string): ReactNode => (
    <Button look="link" aria-disabled={!isPossible} onClick={() => isPossible && onTurn(to)}>
      {text}
    </Button>
  );
  return (
    <div className="htf-pager">
      {button(page - 1, page > 0, t('previousPage'))}
      <span role="status">{children}</span>
      {button(page + 1, hasMore, t('nextPage'))}
    </div>
  );
}
