import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useComponents } from '../../components/component-set.js';
import { Input } from '../../components/controls.js';
import { elementNear } from '../../components/focus/tree.js';
import { useEscape } from '../../components/focus/use-escape.js';
import { Glyph } from '../../components/icon-button.js';
import { isComposing } from '../../entry/composition.js';
import { ValueText } from '../../widgets/value-text.js';
import { useFormContext } from '../form-context.js';
import { findablesOf, findFields, type Findable } from './find-fields.js';
import { goTo } from './go-to.js';

const MOST_FOUND = 50;

/** Finds a field by its label or its value, wherever it is folded away, and goes there. */
export function FieldSearch(): ReactNode {
  const { t, controller, plan, idPrefix } = useFormContext();
  const [query, setQuery] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const box = useRef<HTMLInputElement>(null);
  const isListed = isOpen && query.trim() !== '';
  // Nothing is edited while the box has the focus, so the page is read once for each visit to it.
  const findables = useMemo(() => (isListed ? findablesOf(plan, t) : []), [isListed, plan, t]);
  const all = useMemo(() => findFields(findables, query), [findables, query]);
  const found = all.slice(0, MOST_FOUND);
  const drawn = useComponents();
  useEscape(box, isListed, () => setOpen(false));
  const id = `${idPrefix}found`;
  useEffect(() => {
    elementNear(box.current, `${id}${active}`)?.scrollIntoView?.({ block: 'nearest' });
  }, [id, active, query]);

  const choose = (match: Findable | undefined): void => {
    if (!match) return;
    setOpen(false);
    goTo(match.item, controller, box.current);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event.nativeEvent)) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length > 0) setActive((active + step + found.length) % found.length);
    else if (step) setOpen(true);
    // Enter must not submit the form, even with nothing found.
    else if (event.key === 'Enter') choose(found[active]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <div className="htf-find">
      <Glyph icon="search" />
      <Input
        inputRef={box}
        type="search"
        role="combobox"
        autoComplete="off"
        aria-label={t('findInForm')}
        placeholder={t('findInForm')}
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={found[active] && `${id}${active}`}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {/* A press in the list must not take the focus from the box, which would close it. */}
      <div
        className="htf-found"
        role="presentation"
        data-idle={isListed ? undefined : ''}
        onMouseDown={(event) => event.preventDefault()}
      >
        <drawn.Popup>
          <ul id={id} role="listbox" aria-label={t('findInForm')} hidden={found.length === 0}>
            {found.map((match, at) => (
              // The keys are handled by the box, which keeps the focus.
              // eslint-disable-next-line jsx-a11y/click-events-have-key-events
              <li
                key={at}
                id={`${id}${at}`}
                role="option"
                aria-selected={at === active}
                onClick={() => choose(match)}
              >
                <span>{match.label}</span> <ValueText>{match.value}</ValueText>{' '}
                <small>{match.trail}</small>
              </li>
            ))}
          </ul>
          <p aria-live="polite">
            {isListed &&
              (all.length > MOST_FOUND
                ? t('firstMatches', { count: MOST_FOUND })
                : t(all.length > 0 ? 'matchCount' : 'noMatches', { count: all.length }))}
          </p>
        </drawn.Popup>
      </div>
    </div>
  );
}
