import { useId, useState, type ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import { valueText } from '../../payload/text/value-text.js';
import { namedIn } from '../../payload/write/arrange.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { labelFor, trailOf } from '../../payload/text/wording.js';
import type { Choices } from '../session/merge-copy.js';
import type { RegionProps } from './region-props.js';

const MOST_VALUES = 12;
const MOST_ROWS = 50;

/** Both values of each item that two people changed. Nothing is chosen for the person. */
export function ConflictNotice(
  props: RegionProps & { readonly onResolved: () => void },
): ReactNode {
  const { session, settings, onResolved } = props;
  const { t } = settings;
  const { conflicts } = session;
  const id = useId();
  const [choices, setChoices] = useState<Choices>(new Map());
  const resolve = (rest?: 'mine' | 'theirs'): void => {
    const all = new Map(choices);
    for (const { key, isBarred } of conflicts) {
      if (isBarred) all.set(key, 'theirs');
      else if (rest) all.set(key, rest);
    }
    session.resolve(all);
    onResolved();
  };
  const isChosen = conflicts.every(({ key, isBarred }) => isBarred || choices.has(key));
  const open = conflicts.filter(({ isBarred }) => !isBarred);
  return (
    <div className="htf-failure htf-conflicts" role="alert">
      <strong>{t('conflict')}</strong>
      <p>{t('conflictChoose')}</p>
      {conflicts.map(({ key, item, isBarred, ...sides }, index) => (
        <fieldset key={key}>
          <legend>{trailOf(item, t)}</legend>
          {(['mine', 'theirs'] as const).map((side) => (
            <label key={side}>
              <input
                type="radio"
                name={`${id}-${index}`}
                checked={(isBarred ? 'theirs' : choices.get(key)) === side}
                disabled={isBarred && side === 'mine'}
                onChange={() => setChoices(new Map(choices).set(key, side))}
              />
              <span>
                <span className="htf-label">{t(side)}</span> {summaryOf(sides[side], t)}
              </span>
            </label>
          ))}
          {isBarred && <p className="htf-help">{t('nowReadOnly')}</p>}
        </fieldset>
      ))}
      <button
        type="button"
        className="htf-button htf-primary"
        disabled={!isChosen}
        onClick={() => resolve()}
      >
        {t('applyChoices')}
      </button>
      {open.length > 1 &&
        (['mine', 'theirs'] as const).map((side) => (
          <button key={side} type="button" className="htf-button" onClick={() => resolve(side)}>
            {t(side === 'mine' ? 'keepMine' : 'takeTheirs')}
          </button>
        ))}
    </div>
  );
}

/** What an item holds, with a line for each row. */
export function summaryOf(item: Item | undefined, t: Translate): string {
  if (!item) return t('rowRemoved');
  if (item instanceof NamedItem && item.kind === 'value') return valueText(item, t);
  if (item.kind === 'repeat') {
    const rows = item.parts.filter(({ filled }) => filled);
    const lines = rows.slice(0, MOST_ROWS).map((row, at) => `${at + 1}. ${summaryOf(row, t)}`);
    const rest =
      rows.length > MOST_ROWS ? [t('summaryMore', { count: rows.length - MOST_ROWS })] : [];
    return [...lines, ...rest].join('\n') || t('none');
  }
  const values = valuesIn(item);
  const texts = values
    .slice(0, MOST_VALUES)
    .map((each) => `${labelFor(each, t)}: ${valueText(each, t)}`);
  return [...texts, ...(values.length > MOST_VALUES ? ['…'] : [])].join(' · ') || t('notGiven');
}

function valuesIn(item: Item): NamedItem[] {
  return namedIn(item)
    .filter((each) => each.filled && !each.concealed)
    .flatMap((each) => [...(each.kind === 'value' ? [each] : []), ...each.parts.flatMap(valuesIn)]);
}
