import type { ReactNode } from 'react';
import { Checkbox, Select } from '../../components/controls.js';
import { typeLabel } from '../../payload/text/wording.js';
import { ElementItem } from '../../payload/items/element-item.js';
import { Button } from '../../components/button.js';
import { FieldFrame } from '../../components/field-frame.js';
import { canRemove } from '../../presentation/commands.js';
import { holdsProtected } from '../../presentation/shown-parts.js';
import { remove } from '../gestures.js';
import type { Item } from '../../payload/items/item.js';
import { IconButton } from '../../components/icon-button.js';
import { writableTypes } from '../../payload/binding/xsi.js';
import { isAbstract } from '../../xsd/derivation.js';
import { useFormContext } from '../form-context.js';
import type { ItemState } from '../use-item.js';

interface Props {
  readonly item: Item;
  readonly state: ItemState;
}

const UNTYPED = /^(?:boolean|base64Binary)$/;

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
      <Checkbox
        checked={item.nil}
        tabIndex={isBeside ? -1 : undefined}
        aria-describedby={`${state.id}-label`}
        onChange={(isNil) => item.setNil(isNil)}
      />
      <span>{t('noValue')}</span>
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
    <FieldFrame
      label={t('type')}
      labelId={`${state.id}-type-label`}
      controlId={`${state.id}-type`}
      holds="box"
    >
      <Select
        id={`${state.id}-type`}
        aria-describedby={`${state.id}-label ${state.describedBy ?? ''}`.trim()}
        aria-invalid={isUnsettled && state.error ? true : undefined}
        value={String(isUnsettled ? -1 : offered.indexOf(xsdType))}
        options={[
          ...(isUnsettled ? [{ value: '-1', label: t('choose') }] : []),
          ...offered.map((type, index) => ({
            value: String(index),
            label: typeLabel(type, t) ?? state.label,
          })),
        ]}
        onChange={(index) => {
          const type = offered[Number(index)];
          if (type) item.setType(type);
        }}
      />
    </FieldFrame>
  );
}

export function RemoveButton({ item, state, isIcon }: Props & { isIcon?: boolean }): ReactNode {
  const { t, controller } = useFormContext();
  if (state.readOnly || !canRemove(item)) return null;
  const name = t('removeNamed', { label: state.label });
  const onClick = (): void => remove(item, controller);
  if (isIcon) return <IconButton icon="remove" name={name} onClick={onClick} />;
  return (
    <Button look="link" aria-label={name} onClick={onClick}>
      {t('remove')}
    </Button>
  );
}
