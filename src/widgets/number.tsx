import type { ReactNode } from 'react';
import { cleanCode } from '../entry/clean.js';
import { readAmount } from '../entry/read-amount.js';
import { formatNumber } from '../i18n/number-text.js';
import { NamedItem } from '../payload/items/named-item.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { isNumeric } from '../xsd/derivation.js';
import type { SimpleType } from '../xsd/model.js';
import { builtOn } from './framing.js';
import { linesAsCells, takingText, type Arrival } from './pasting/text-box.js';
import { Basic, useSurroundings } from './surroundings.js';
import { useTyped } from './use-typed.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

const PLAIN_FIGURES = /^[+-]?[\d.,'’\s]*$/;

/** Whether it is a union of numbers with fixed words, such as "unlimited", or with no text at all. */
export function takesNumberOrWord(item: PayloadItem): boolean {
  const type = item instanceof NamedItem ? item.valueType : undefined;
  if (type?.variety !== 'union') return false;
  const isWord = ({ facets }: SimpleType): boolean =>
    facets.enumeration?.every(({ text }) => !/\d/.test(text)) ??
    (facets.length ?? facets.maxLength) === 0;
  return (
    type.members.some(isNumeric) && type.members.every((each) => isNumeric(each) || isWord(each))
  );
}

/** Text in the person's locale. Not type="number", which rounds and drops the zero of 3.10. */
export function NumberInput(props: WidgetProps): ReactNode {
  const { value, inputProps, placeholder, accepts } = props;
  const { t } = useSurroundings();
  const typed = useTyped(props);
  const prepare = ({ text, before, after }: Arrival): string => {
    const read = before + after ? undefined : readAmount(text, { ...props, t, takesForeign: true });
    return read?.value ? formatNumber(read.value, t.locale) : linesAsCells(cleanCode(text));
  };
  // Brackets or a currency sign give way to the number that they were read as.
  const onBlur = (): void => typed.leave(PLAIN_FIGURES.test(typed.text ?? ''));
  // A phone's number pad has no minus sign, and none of the words that a union may take.
  const inputMode =
    accepts('-1') || takesNumberOrWord(props.item)
      ? undefined
      : accepts('0.5') || accepts('1.5')
        ? 'decimal'
        : 'numeric';
  return (
    <Basic
      {...props}
      name="string"
      inputProps={{
        ...inputProps,
        ...{ ...takingText(prepare), onBlur },
        inputMode,
        autoComplete: 'off',
        dir: 'ltr',
        'data-number': '',
      }}
      value={typed.text ?? formatNumber(value.trim(), t.locale)}
      placeholder={placeholder && formatNumber(placeholder, t.locale)}
      onChange={(text) => typed.enter(text, readAmount(text, { ...props, t }))}
    />
  );
}
builtOn(['string'], NumberInput);

/** A whole number is not grouped: it is as often a year or an id as an amount. */
export function NumberView({ value }: WidgetProps): ReactNode {
  return (
    <ValueText>{formatNumber(value, useSurroundings().t.locale, value.includes('.'))}</ValueText>
  );
}
