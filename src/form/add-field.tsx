import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import { unfold } from './folded-field.js';
import { useFormContext } from './form-context.js';

const MOST_LISTED = 100;

interface Props {
  readonly parent: Item;
  readonly offers: readonly Item[];
}

/** A button that opens a searchable list of the optional items that a group does not show. */
export function AddField({ parent, offers }: Props): ReactNode {
  const { t, controller } = useFormContext();
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <div
      className="htf-add-field"
      onBlur={(event) => {
        if (event.relatedTarget && !event.currentTarget.contains(event.relatedTarget))
          setOpen(false);
      }}
    >
      <button
        ref={button}
        type="button"
        className="htf-add"
        aria-label={t('addFieldTo', { label: parent.label })}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {t('addField')}
      </button>
      {open && (
        <OfferList
          parent={parent}
          offers={offers}
          onClose={(item) => {
            setOpen(false);
            if (item) unfold(item, controller);
            else button.current?.focus();
          }}
        />
      )}
    </div>
  );
}

function OfferList({
  parent,
  offers,
  onClose,
}: Props & { onClose: (item?: Item) => void }): ReactNode {
  const { t } = useFormContext();
  const [query, setQuery] = useState('');
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.querySelector('input')?.focus(), []);

  const words = fold(query).split(/\s+/);
  const matches = offers
    .map((item) => {
      const own = item.label || t('otherContent');
      return { item, label: item.parent === parent ? own : `${item.parent?.label} › ${own}` };
    })
    .filter(({ item, label }) =>
      words.every((word) => fold(`${label} ${item.name}`).includes(word)),
    );

  const onKeyDown = (event: KeyboardEvent): void => {
    const stops = [...(panel.current?.querySelectorAll<HTMLElement>('input, button') ?? [])];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === 'Escape') onClose();
    else if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Enter' && at === 0) {
      if (matches[0]) onClose(matches[0].item);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <div ref={panel} className="htf-offers">
      <input
        className="htf-input"
        type="search"
        aria-label={t('searchFields')}
        placeholder={t('searchFields')}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <ul>
        {matches.slice(0, MOST_LISTED).map(({ item, label }) => (
          <li key={item.id}>
            <button type="button" onClick={() => onClose(item)} onKeyDown={onKeyDown}>
              {label}
            </button>
          </li>
        ))}
      </ul>
      <p className="htf-help" role="status">
        {matches.length === 0 && t('noMatches')}
        {matches.length > MOST_LISTED && t('moreMatches', { count: matches.length - MOST_LISTED })}
      </p>
    </div>
  );
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
