import type { ReactNode } from 'react';
import type { ChoiceItem } from '../../payload/items/choice-item.js';
import { particleLabel } from '../../payload/text/wording.js';
import { holdsProtected } from '../../presentation/shown-parts.js';
import { useFormContext } from '../form-context.js';
import type { ItemState } from '../use-item.js';

const MOST_RADIOS = 5;
const NONE = -1;

/** Radio buttons for the branches of a choice, or for many a select. */
export function BranchPicker({ item, state }: { item: ChoiceItem; state: ItemState }): ReactNode {
  const { t } = useFormContext();
  const { id, readOnly, describedBy, error } = state;
  if (readOnly || holdsProtected(item)) return null;
  const branches = item.particle.parts
    .map((part, index) => ({ index, label: particleLabel(part, item.owner, t) }))
    .filter(({ index }) => !item.isConcealed(index));
  const options = item.mandatory ? branches : [{ index: NONE, label: t('none') }, ...branches];
  const chosen = item.chosen ?? NONE;
  const choose = (index: number): void => item.choose(index === NONE ? undefined : index);
  const aria = {
    'aria-labelledby': `${id}-label`,
    'aria-describedby': describedBy,
    'aria-invalid': error ? true : undefined,
  };
  if (branches.length <= MOST_RADIOS) {
    return (
      <div role="radiogroup" className="htf-options" {...aria}>
        {options.map(({ index, label }) => (
          <label key={index}>
            <input
              type="radio"
              name={id}
              checked={index === chosen}
              onChange={() => choose(index)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    );
  }
  return (
    <select
      className="htf-input htf-branch-select"
      {...aria}
      value={chosen}
      onChange={(event) => choose(Number(event.target.value))}
    >
      {item.mandatory && chosen === NONE && <option value={NONE}>{t('choose')}</option>}
      {options.map(({ index, label }) => (
        <option key={index} value={index}>
          {label}
        </option>
      ))}
    </select>
  );
}
