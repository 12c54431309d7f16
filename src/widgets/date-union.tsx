import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import { clockKindOf } from '../entry/calendar/blank-parts.js';
import { formatCalendar, splitCalendar } from '../i18n/calendar-text.js';
import { CalendarInput } from './calendar.js';
import { Basic, useSurroundings } from './surroundings.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

/** A date control, and with the focus a way to type what else the union takes, such as "unknown". */
export function DateUnionInput(props: WidgetProps): ReactNode {
  const { item, value, inputProps } = props;
  const { t } = useSurroundings();
  const [isText, setText] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const isAsked = useRef(false);
  const isOther = !!value.trim() && !splitCalendar(clockKindOf(item), value);
  if (isOther && !isText) setText(true);
  useEffect(() => {
    if (isAsked.current) frame.current?.querySelector('input')?.focus();
  }, [isText]);

  const typeInstead = (): void => {
    isAsked.current = true;
    setText(true);
    // Half a date would go on blocking, with no control left to finish it in.
    props.onChange(value);
  };
  return (
    <div className="htf-date-union" ref={frame}>
      {isText ? (
        <Basic {...props} name="string" inputProps={{ ...inputProps, dir: 'ltr' }} />
      ) : (
        <>
          <CalendarInput {...props} />
          {/* Safari gives a pressed button no focus, so it would vanish before the click. */}
          <Button look="link" onMouseDown={(event) => event.preventDefault()} onClick={typeInstead}>
            {t('typeAsText')}
          </Button>
        </>
      )}
    </div>
  );
}

export function DateUnionView({ value }: WidgetProps): ReactNode {
  const { locale } = useSurroundings().t;
  return (
    <ValueText>
      {formatCalendar(value.includes('T') ? 'dateTime' : 'date', value, locale)}
    </ValueText>
  );
}
