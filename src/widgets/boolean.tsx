import { useState, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import { Checkbox as Box } from '../components/controls.js';
import { elementNear } from '../components/focus/tree.js';
import { booleanTexts, readBoolean } from '../entry/read-option.js';
import { isTrue } from '../xsd/values/primitives.js';
import { useWholePaste } from './pasting/use-whole-paste.js';
import { useSurroundings } from './surroundings.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

const isBoolean = (value: string): boolean => /^(?:true|false|1|0)$/.test(value.trim());

export function Checkbox(props: WidgetProps): ReactNode {
  const { item, value, onChange, inputProps, accepts, placeholder, children } = props;
  const { t } = useSurroundings();
  const [[yes, no]] = useState(() => booleanTexts(value, accepts));
  const paste = useWholePaste(props, readBoolean);
  const shown = value === '' ? (placeholder ?? '') : value;
  const isNil = 'nil' in item && item.nil;
  const state = isBoolean(shown)
    ? t(isTrue(shown) ? 'yes' : 'no')
    : shown || (isNil ? '' : t(item.required ? 'no' : 'notGiven'));
  return (
    <>
      <div className="htf-checkbox">
        <Box
          {...inputProps}
          {...paste.handlers}
          aria-required={undefined}
          type="checkbox"
          checked={isTrue(shown)}
          onChange={(isOn) => onChange(isOn ? yes : no)}
        />
        {children}
        {(!children || (!isBoolean(shown) && (shown || !item.required))) && (
          <span aria-hidden="true">{state}</span>
        )}
        {!item.required && value !== '' && (
          <Button
            look="link"
            aria-describedby={inputProps['aria-labelledby']}
            onClick={({ currentTarget }) => {
              elementNear(currentTarget, inputProps.id)?.focus();
              onChange('');
            }}
          >
            {t('clear')}
          </Button>
        )}
      </div>
      {paste.note}
    </>
  );
}

export function BooleanView({ value }: WidgetProps): ReactNode {
  const { t } = useSurroundings();
  return <ValueText>{isBoolean(value) ? t(isTrue(value) ? 'yes' : 'no') : value}</ValueText>;
}
