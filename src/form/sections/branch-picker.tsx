import type { ReactNode } from 'react';
import { Checkbox, Select } from '../../components/controls.js';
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
            <Checkbox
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
    <div className="htf-branch-select">
      <Select
        {...aria}
        value={String(chosen)}
        options={[
          ...(item.mandatory && chosen === NONE ? [{ index: NONE, label: t('choose') }] : []),
          ...options,
        ].map(({ index, label }) => ({ value: String(index), label }))}
        onChange={(index) => choose(Number(index))}
      />
    </div>
  );
}
