import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import { isComposing } from '../entry/composition.js';
import { matchesSearch } from '../entry/search.js';
import { labelFor } from '../payload/text/wording.js';
import { shownParts } from './item-view.js';
import { unfold } from './folded-field.js';
import { useFormContext } from './form-context.js';

const MOST_LISTED = 100;
const MOST_SEARCHED = 1000;

/** Whether an item is left out of its group, and listed under "Add field" instead. */
export function isOffered(item: Item): boolean {
  return item.state.settings.sparse && item.folded && !item.required && !item.removed;
}

// A menu under every value for its attributes would swamp the form, so its group offers them.
function offersIn(parent: Item): Item[] {
  const parts = shownParts(parent, false);
  const attributes = parts
    .flatMap(valuesIn)
    .filter((part) => part.kind === 'value' && !part.folded)
    .flatMap((part) => shownParts(part, false).filter((each) => each.kind === 'value'));
  return [...parts, ...attributes].filter(isOffered);
}

/** What a search also finds: the parts of absent groups, nearest first, as a schema can nest without end. */
function nestedIn(offers: readonly Item[]): Item[] {
  const found = [...offers];
  for (const item of found) {
    if (found.length > MOST_SEARCHED) break;
    if (item.kind === 'group' || item.kind === 'sequence')
      found.push(...shownParts(item, false).filter(({ locked }) => !locked));
  }
  return found.slice(offers.length).filter(({ name }) => name);
}

function valuesIn(part: Item): readonly Item[] {
  return part.kind === 'repeat' || part.kind === 'choice' ? part.parts.flatMap(valuesIn) : [part];
}

/** A button that opens a searchable list of the optional items that a group does not show. */
export function AddField({ parent }: { parent: Item }): ReactNode {
  const { t, controller, readOnly } = useFormContext();
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const offers =
    parent.state.settings.sparse && !readOnly && !parent.locked ? offersIn(parent) : [];
  if (offers.length === 0) return null;
  return (
    <div
      className="htf-add-field"
      onBlur={(event) => {
        if (!event.currentTarget.contains(event.relatedTarget)) setOpen(false);
      }}
    >
      <button
        ref={button}
        type="button"
        className="htf-add"
        aria-label={t('addFieldTo', { label: labelFor(parent, t) })}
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
}: {
  parent: Item;
  offers: readonly Item[];
  onClose: (item?: Item) => void;
}): ReactNode {
  const { t } = useFormContext();
  const [query, setQuery] = useState('');
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.querySelector('input')?.focus(), []);

  const labelOf = (item: Item): string => {
    const outer = item.ancestors.slice(0, item.ancestors.indexOf(parent));
    const way = [item, ...outer.filter((each) => each.kind === 'value' || each.kind === 'group')];
    return way
      .reverse()
      .map((each) => labelFor(each, t))
      .join(' › ');
  };
  const matches = [...offers, ...(query.trim() ? nestedIn(offers) : [])]
    .filter((item) => matchesSearch(`${labelOf(item)} ${item.name}`, query))
    .map((item) => ({ item, label: labelOf(item) }));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event.nativeEvent)) return;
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
    // Safari does not focus a button that is clicked; this keeps the focus inside all the same.
    <div ref={panel} className="htf-offers" tabIndex={-1}>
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
