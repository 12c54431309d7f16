import { useId, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Checkbox } from '../../components/controls.js';
import { Message } from '../../components/message.js';
import { trailOf } from '../../payload/text/wording.js';
import type { Choices } from '../session/merge-copy.js';
import { ItemSummary } from './item-summary.js';
import type { RegionProps } from './region-props.js';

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
  const actions = (
    <>
      <Button look="primary" disabled={!isChosen} onClick={() => resolve()}>
        {t('applyChoices')}
      </Button>
      {open.length > 1 &&
        (['mine', 'theirs'] as const).map((side) => (
          <Button key={side} onClick={() => resolve(side)}>
            {t(side === 'mine' ? 'keepMine' : 'takeTheirs')}
          </Button>
        ))}
    </>
  );
  return (
    <div className="htf-conflicts">
      <Message look="failure" role="alert" title={t('conflict')} actions={actions}>
        <p>{t('conflictChoose')}</p>
        {conflicts.map(({ key, item, isBarred, ...sides }, index) => (
          <fieldset key={key}>
            <legend>{trailOf(item, t)}</legend>
            {(['mine', 'theirs'] as const).map((side) => (
              <label key={side}>
                <Checkbox
                  type="radio"
                  name={`${id}-${index}`}
                  checked={(isBarred ? 'theirs' : choices.get(key)) === side}
                  disabled={isBarred && side === 'mine'}
                  onChange={() => setChoices(new Map(choices).set(key, side))}
                />
                <span>
                  <span className="htf-label">{t(side)}</span>{' '}
                  <ItemSummary item={sides[side]} t={t} />
                </span>
              </label>
            ))}
            {isBarred && <p className="htf-help">{t('nowReadOnly')}</p>}
          </fieldset>
        ))}
      </Message>
    </div>
  );
}
