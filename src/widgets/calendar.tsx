import { useEffect, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { Input } from '../components/controls.js';
import { blankParts, clockKindOf, SAMPLES } from '../entry/calendar/blank-parts.js';
import { readCalendar } from '../entry/calendar/read-calendar.js';
import {
  describeZone,
  formatCalendar,
  splitCalendar,
  type CalendarParts,
} from '../i18n/calendar-text.js';
import { builtOn } from './framing.js';
import { useWholePaste } from './pasting/use-whole-paste.js';
import { Basic, useSurroundings } from './surroundings.js';
import { useTyped } from './use-typed.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

const CONTROLS = {
  date: { type: 'date', max: '9999-12-31' },
  time: { type: 'time' },
  dateTime: { type: 'datetime-local', max: '9999-12-31T23:59:59' },
} as const;

const timeOf = (local: string): string | undefined => local.split('T').at(-1);

/** A native date or time control. What that cannot show is mended as text, so it is never hidden. */
export function CalendarInput(props: WidgetProps): ReactNode {
  const { item, value, accepts } = props;
  const { t } = useSurroundings();
  const kind = clockKindOf(item);
  const current = splitCalendar(kind, value);
  const [first] = useState(() => (value.trim() ? current : blankParts(item, accepts)));
  const [isTyping, setTyping] = useState(false);
  if (first && !isTyping && (current || !value.trim()))
    return <NativeControl {...props} first={first} current={current} />;
  return (
    <div className="htf-sourced" onFocus={() => setTyping(true)} onBlur={() => setTyping(false)}>
      <AsText {...props} />
      <span className="htf-help">{t('patternExample', { example: SAMPLES[kind] })}</span>
    </div>
  );
}
builtOn(['box', 'string'], CalendarInput);

function AsText(props: WidgetProps): ReactNode {
  const { t } = useSurroundings();
  const typed = useTyped(props);
  return (
    <Basic
      {...props}
      name="string"
      inputProps={{ ...props.inputProps, ...{ onBlur: () => typed.leave() }, dir: 'ltr' }}
      value={typed.text ?? props.value}
      onChange={(text) =>
        typed.enter(text, { value: readCalendar(text, { ...props, value: '', t }).value ?? text })
      }
    />
  );
}

interface NativeProps extends WidgetProps {
  /** The value that the field began with, or what a new one needs. */
  readonly first: CalendarParts;
  readonly current: CalendarParts | undefined;
}

/**
 * An edit keeps the value's offset, or its lack of one. The control is not a controlled input:
 * Firefox empties a half-typed entry whenever the `value`, `step` or `max` attribute is set.
 */
function NativeControl({ first, current, ...props }: NativeProps): ReactNode {
  const { item, value, draft, onChange, inputProps } = props;
  const { t } = useSurroundings();
  const kind = clockKindOf(item);
  const local = current?.local ?? '';
  const { zone } = current ?? first;

  const needsSeconds = kind !== 'date' && local !== '' && !local.endsWith(':00');
  const [hasSeconds, setHasSeconds] = useState(needsSeconds);
  if (needsSeconds && !hasSeconds) setHasSeconds(true);
  const shown = hasSeconds || kind === 'date' ? local : local.slice(0, -3);
  const [defaultValue] = useState(shown);

  const input = useRef<HTMLInputElement>(null);
  const isUnfinished = useRef(false);
  const localIn = ({ value: entered }: HTMLInputElement): string =>
    kind === 'date'
      ? entered
      : entered.replace(/(?<=^|T)\d\d:\d\d$/, '$&:00').slice(0, SAMPLES[kind].length);
  useEffect(() => {
    const control = input.current;
    if (!control || (isUnfinished.current && draft !== undefined)) return;
    if (localIn(control) !== local || isUnfinished.current) control.value = shown;
    isUnfinished.current = false;
  });

  const read = (event: SyntheticEvent<HTMLInputElement>): void => {
    const entered = localIn(event.currentTarget);
    const { badInput } = event.currentTarget.validity;
    if (badInput ? isUnfinished.current : !isUnfinished.current && entered === local) {
      // No script can put half a date back, so the last whole one shows, and blocks until it was seen.
      if (draft !== undefined && !badInput && event.type === 'blur') onChange(value);
      return;
    }
    isUnfinished.current = badInput;
    const fraction =
      [first, current].find((each) => each && timeOf(each.local) === timeOf(entered))?.fraction ??
      first.fraction.replace(/\d/g, '0');
    if (badInput) onChange(value, t('incomplete'), '');
    else onChange(entered && entered + fraction + zone);
  };
  // Only with the year first is there no doubt about which number is which.
  const paste = useWholePaste(props, readCalendar, (pasted, text) =>
    kind === 'time' || /^\d{4}-/.test(text) ? undefined : formatCalendar(kind, pasted, t.locale),
  );
  return (
    <>
      <div className="htf-with-suffix">
        {/* A half-typed date fires no change event, so key and focus events are read too. */}
        <Input
          {...inputProps}
          {...CONTROLS[kind]}
          {...paste.handlers}
          inputRef={input}
          step={hasSeconds ? 1 : undefined}
          defaultValue={defaultValue}
          onChange={read}
          onKeyUp={read}
          onBlur={read}
        />
        {zone && (
          <span className="htf-suffix" translate="no">
            {describeZone(zone)}
          </span>
        )}
      </div>
      {paste.note}
    </>
  );
}

export function CalendarView({ item, value }: WidgetProps): ReactNode {
  const { locale } = useSurroundings().t;
  return <ValueText>{formatCalendar(clockKindOf(item), value, locale)}</ValueText>;
}
