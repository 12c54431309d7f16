import type { ReactNode } from 'react';
import { annotated, readableName } from '../i18n/labels.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { IconButton } from '../components/icon-button.js';
import { writableTypes } from '../payload/binding/xsi.js';
import { isAbstract } from '../xsd/derivation.js';
import { useFormContext } from './form-context.js';
import type { ItemState } from './use-item.js';

interface Props {
  readonly item: Item;
  readonly state: ItemState;
}

const UNTYPED = /^(?:boolean|base64Binary)$/;

/** Whether taking the item away would take loaded data that the person may not change. */
export function holdsProtected(item: Item): boolean {
  if (item.pinned) return true;
  if (!item.filled || (item instanceof NamedItem && (!item.source || item.standing === 'stray')))
    return false;
  return item.locked || item.concealed || item.parts.some(holdsProtected);
}

export function NilToggle({ item, state }: Props): ReactNode {
  const { t } = useFormContext();
  if (!(item instanceof ElementItem) || !item.declaration.nillable || item.preset?.fixed)
    return null;
  if (state.readOnly || holdsProtected(item)) return null;
  // A stop between two fields would catch a space meant for the next. Emptying the field brings it back.
  const isTyped = item.kind === 'value' && !item.options && !UNTYPED.test(item.type.builtIn ?? '');
  const isBeside = isTyped && (item.nil || !!item.text);
  return (
    <label className="htf-nil" data-idle={isBeside && !item.nil ? '' : undefined}>
      <input
        type="checkbox"
        checked={item.nil}
        tabIndex={isBeside ? -1 : undefined}
        aria-describedby={`${state.id}-label`}
        onChange={(event) => item.setNil(event.target.checked)}
      />
      {t('noValue')}
    </label>
  );
}

export function TypePicker({ item, state }: Props): ReactNode {
  const { t } = useFormContext();
  if (!(item instanceof ElementItem) || state.readOnly) return null;
  const { xsdType, declaredType, initial } = item;
  const offered = writableTypes(item.declaration, item.state.settings.schema, item.source);
  const isUnsettled = initial.fault !== undefined || isAbstract(xsdType);
  // Deriving one text type from another is a way to reuse facets, not a choice for a person.
  const isChoice = item.kind === 'group' || isAbstract(declaredType) || xsdType !== declaredType;
  const isAsked = isUnsettled || (isChoice && offered.length > 1);
  if (!isAsked || holdsProtected(item)) return null;
  return (
    <div className="htf-field htf-type">
      <label className="htf-label" htmlFor={`${state.id}-type`}>
        {t('type')}
      </label>
      <select
        className="htf-input"
        id={`${state.id}-type`}
        aria-describedby={`${state.id}-label ${state.describedBy ?? ''}`.trim()}
        aria-invalid={isUnsettled && state.error ? true : undefined}
        value={isUnsettled ? -1 : offered.indexOf(xsdType)}
        onChange={(event) => {
          const type = offered[Number(event.target.value)];
          if (type) item.setType(type);
        }}
      >
        {isUnsettled && <option value={-1}>{t('choose')}</option>}
        {offered.map(({ name, annotations }, index) => (
          <option key={index} value={index}>
            {name
              ? (t.label(name.local) ??
                annotated(annotations, 'label', t.locale) ??
                readableName(name.local.replace(/(?<=.)Type$/, '')))
              : state.label}
          </option>
        ))}
      </select>
    </div>
  );
}

export function RemoveButton({ item, state, isIcon }: Props & { isIcon?: boolean }): ReactNode {
  const { t, controller } = useFormContext();
  const isThere = item.filled || !item.owner?.showsOptionalParts;
  if (item.required || !isThere || state.readOnly || holdsProtected(item)) return null;
  const name = t('removeNamed', { label: state.label });
  const remove = (): void => {
    controller.history.record('remove', item, () => item.remove());
    controller.focus(item);
  };
  if (isIcon) return <IconButton icon="remove" name={name} onClick={remove} />;
  return (
    <button type="button" className="htf-link" aria-label={name} onClick={remove}>
      {t('remove')}
    </button>
  );
}
