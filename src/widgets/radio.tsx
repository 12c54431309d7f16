import type { ReactNode } from 'react';
import { Checkbox } from '../components/controls.js';
import { readOption } from '../entry/read-option.js';
import { optionFor, textHints } from './options.js';
import { useWholePaste } from './pasting/use-whole-paste.js';
import { useSurroundings } from './surroundings.js';
import { TextInput } from './text.js';
import type { WidgetProps } from './widget.js';

/** A value that is not among the options gets a button too, so that it is never hidden. */
export function Radios(props: WidgetProps): ReactNode {
  const { item, value, onChange, inputProps, options, placeholder } = props;
  const { t } = useSurroundings();
  const paste = useWholePaste(props, readOption);
  if (!options) return <TextInput {...props} />;
  const chosen = optionFor(props)?.value ?? value;
  const blank = placeholder === undefined ? t('notGiven') : t('byDefault', { value: placeholder });
  const listed = [
    ...options.filter((option) => option.value !== ''),
    ...(optionFor(props) || value === '' ? [] : [{ value, label: value }]),
    ...(item.required && placeholder === undefined ? [] : [{ value: '', label: blank }]),
  ];
  return (
    <>
      <div
        {...paste.handlers}
        role="radiogroup"
        className="htf-options"
        id={inputProps.id}
        aria-labelledby={inputProps['aria-labelledby']}
        aria-describedby={inputProps['aria-describedby']}
        aria-invalid={inputProps['aria-invalid']}
        aria-required={inputProps['aria-required']}
      >
        {listed.map((option) => (
          <label key={option.value}>
            <Checkbox
              type="radio"
              name={inputProps.id}
              checked={option.value === chosen}
              onChange={() => onChange(option.value)}
            />
            <bdi {...(option.value && textHints(option))}>{option.label}</bdi>
          </label>
        ))}
      </div>
      {paste.note}
    </>
  );
}
