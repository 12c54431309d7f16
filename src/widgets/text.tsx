import { useCallback, useState, type ReactNode, type Ref } from 'react';
import { Input, TextArea as Area } from '../components/controls.js';
import { pastedText } from '../entry/read-text.js';
import { builtOn } from './framing.js';
import { isOneLine, takingText, type Arrival } from './pasting/text-box.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

const [FEWEST_ROWS, MOST_ROWS] = [3, 12];

function prepared({ text, before, after, box }: Arrival, props: WidgetProps): string {
  return pastedText(text, props, { isWhole: before + after === '', isOneLine: isOneLine(box) });
}

export function TextInput(props: WidgetProps): ReactNode {
  const { value, onChange, inputProps, placeholder } = props;
  // An <input> drops line ends, so text that has ever held one gets a text area.
  const [multiline, setMultiline] = useState(false);
  const [caret, setCaret] = useState<number>();
  if (!multiline && /[\r\n]/.test(value)) setMultiline(true);
  const takeOverCaret = useCallback(
    (area: HTMLTextAreaElement | null) => {
      if (!area || caret === undefined) return;
      area.focus();
      area.setSelectionRange(caret, caret);
    },
    [caret],
  );
  if (multiline) return <TextArea {...props} areaRef={takeOverCaret} />;

  const prepare = (arrival: Arrival): string | undefined => {
    const text = prepared(arrival, props);
    if (!text.includes('\n')) return text;
    setCaret(arrival.before.length + text.length);
    onChange(arrival.before + text + arrival.after);
    return undefined;
  };
  return (
    <Input
      type="text"
      {...takingText(prepare)}
      {...inputProps}
      translate="no"
      value={value}
      placeholder={placeholder}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
builtOn(['box'], TextInput);

export function TextArea(props: WidgetProps & { areaRef?: Ref<HTMLTextAreaElement> }): ReactNode {
  const { value, onChange, inputProps, placeholder, areaRef } = props;
  return (
    <Area
      {...takingText((arrival) => prepared(arrival, props))}
      {...inputProps}
      inputRef={areaRef}
      translate="no"
      rows={Math.min(Math.max(value.split('\n', MOST_ROWS).length, FEWEST_ROWS), MOST_ROWS)}
      value={value}
      placeholder={placeholder}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
builtOn(['box'], TextArea);

export function TextView({ value }: WidgetProps): ReactNode {
  return <ValueText>{value}</ValueText>;
}
