import type { ReactNode } from 'react';
import type { ChoiceItem } from '../payload/items/choice-item.js';
import { particleLabel } from '../payload/text/wording.js';
import { holdsProtected } from './element-controls.js';
import { useFormContext } from './form-context.js';
import { Parts } from './parts.js';
import { Section } from './section.js';
import { useItem } from './use-item.js';

const MOST_RADIOS = 5;
const NONE = -1;

interface Props {
  readonly item: ChoiceItem;
  readonly label?: string | undefined;
  readonly actions?: ReactNode;
}

export function ChoiceField({ item, label, actions }: Props): ReactNode {
  const { t } = useFormContext();
  const state = useItem<HTMLDivElement>(item);
  const { id, readOnly, describedBy, error } = state;
  const branches = item.particle.parts
    .map((part, index) => ({
      index,
      label: particleLabel(part, item.owner, t),
    }))
    .filter(({ index }) => !item.isConcealed(index));
  const options = item.mandatory ? branches : [{ index: NONE, label: t('none') }, ...branches];
  const chosen = item.chosen ?? NONE;
  const choose = (index: number): void => item.choose(index === NONE ? undefined : index);
  const aria = {
    'aria-labelledby': `${id}-label`,
    'aria-describedby': describedBy,
    'aria-invalid': error ? true : undefined,
  };

  const isFixed = readOnly || holdsProtected(item);
  if (isFixed && !actions) {
    return (
      <div {...state.wrapper} className="htf-branch">
        <Parts parent={item} />
      </div>
    );
  }
  const picker =
    branches.length <= MOST_RADIOS ? (
      <div role="radiogroup" className="htf-options" {...aria}>
        {options.map((option) => (
          <label key={option.index}>
            <input
              type="radio"
              name={id}
              checked={option.index === chosen}
              onChange={() => choose(option.index)}
            />
            {option.label}
          </label>
        ))}
      </div>
    ) : (
      <select
        className="htf-input htf-branch-select"
        {...aria}
        value={chosen}
        onChange={(event) => choose(Number(event.target.value))}
      >
        {item.mandatory && chosen === NONE && <option value={NONE}>{t('choose')}</option>}
        {options.map((option) => (
          <option key={option.index} value={option.index}>
            {option.label}
          </option>
        ))}
      </select>
    );
  return (
    <Section
      item={item}
      state={state}
      label={label ?? (item.name ? state.label : t('chooseOne'))}
      actions={actions}
      isUntitled={!label && item.parent?.parts.length === 1 && !!item.parent.parent}
    >
      {!isFixed && picker}
      <Parts parent={item} />
    </Section>
  );
}
