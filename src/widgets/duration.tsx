import { useState, type ReactNode } from 'react';
import { cleanCode } from '../entry/clean.js';
import {
  DURATION_UNITS,
  durationText,
  joinDuration,
  readDuration,
  readDurationOrOther,
  splitDuration,
} from '../entry/read-duration.js';
import { formatNumber, readNumber } from '../i18n/number-text.js';
import { builtOn } from './framing.js';
import { linesAsCells, takingText } from './pasting/text-box.js';
import { Basic, useSurroundings } from './surroundings.js';
import { useTyped } from './use-typed.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

export function DurationInput(props: WidgetProps): ReactNode {
  const { value, onChange, inputProps } = props;
  const { t } = useSurroundings();
  const typed = useTyped(props);
  const [isText] = useState(() => !splitDuration(value));
  const parts = splitDuration(value);
  if (isText || !parts) return <Basic {...props} name="string" />;

  const texts = typed.text?.split('\n') ?? parts.map((part) => formatNumber(part, t.locale));
  const change = (next: string[]): void => {
    const xml = joinDuration(
      next.map((text) => {
        const read = readNumber(text, t.locale, () => true);
        return read.kind === 'number' ? read.text : text.trim() && '?';
      }),
    );
    typed.enter(
      next.join('\n'),
      splitDuration(xml) ? { value: xml } : { problem: t('noFraction') },
    );
  };
  const handlers = {
    // A whole duration fills all the boxes, whichever of them it is pasted into.
    ...takingText(({ text }) => {
      const whole = readDuration(text, { ...props, t }).value;
      if (whole === undefined) return linesAsCells(cleanCode(text));
      onChange(whole);
      return undefined;
    }),
    onBlur: () => typed.leave(),
  };
  return (
    <div
      role="group"
      className="htf-duration"
      aria-labelledby={inputProps['aria-labelledby']}
      aria-describedby={inputProps['aria-describedby']}
    >
      {DURATION_UNITS.map((unit, index) => (
        <div key={unit}>
          <Basic
            {...props}
            name="string"
            inputProps={{
              id: index === 0 ? inputProps.id : `${inputProps.id}-${unit}`,
              ...handlers,
              inputMode: 'decimal',
              'aria-labelledby': `${inputProps.id}-${unit}-label`,
              'aria-invalid': inputProps['aria-invalid'],
            }}
            value={texts[index] ?? ''}
            placeholder={undefined}
            onChange={(text) => change(texts.with(index, text))}
          />
          <span className="htf-suffix" id={`${inputProps.id}-${unit}-label`}>
            {t(unit)}
          </span>
        </div>
      ))}
    </div>
  );
}

/** One box, since the union takes more than durations. */
export function DurationUnionInput(props: WidgetProps): ReactNode {
  const { value, inputProps } = props;
  const { t } = useSurroundings();
  const typed = useTyped(props);
  const shown = durationText(value, t.locale, 'short') ?? formatNumber(value, t.locale);
  const handlers = { onBlur: () => typed.leave() };
  return (
    <Basic
      {...props}
      name="string"
      inputProps={{ ...inputProps, ...handlers, autoComplete: 'off' }}
      value={typed.text ?? shown}
      onChange={(text) => typed.enter(text, readDurationOrOther(text, { ...props, t }))}
    />
  );
}
builtOn(['string'], DurationUnionInput);

export function DurationView({ value }: WidgetProps): ReactNode {
  const { locale } = useSurroundings().t;
  return (
    <ValueText>{durationText(value, locale, 'long') ?? formatNumber(value, locale)}</ValueText>
  );
}
