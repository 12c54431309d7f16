import { type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { Checkbox, Select as SelectBox } from '../components/controls.js';
import { elementNear } from '../components/focus/tree.js';
import type { LabelledOption } from '../entry/field.js';
import { readOption, readOptions } from '../entry/read-option.js';
import { matchesSearch } from '../entry/search.js';
import { collapse, tokensOf } from '../xml/text.js';
import { builtOn } from './framing.js';
import { useWholePaste } from './pasting/use-whole-paste.js';
import { SearchButton, type SearchPage, type SearchRequest } from './search-dialog.js';
import { useSurroundings } from './surroundings.js';
import { LONGEST_PLAIN_LIST, useShortList } from './use-short-list.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

const PAGE_SIZE = 10;
const SEARCH_KEY = '/';

export function optionFor({
  value,
  options = [],
  accepts,
}: WidgetProps): LabelledOption | undefined {
  const exact = options.find((option) => option.value === value);
  return (
    exact ??
    (accepts(value) ? options.find((option) => option.value === collapse(value)) : undefined)
  );
}

/** A label that shows the value itself is not for translation, and bare figures read left to right. */
export function textHints({
  value,
  label,
}: LabelledOption): Pick<HTMLAttributes<HTMLElement>, 'translate' | 'dir'> {
  return {
    translate: label.includes(value) ? 'no' : undefined,
    dir: /\p{L}/u.test(label) ? undefined : 'ltr',
  };
}

export function Select(props: WidgetProps): ReactNode {
  const { item, label, onChange, inputProps, options = [], placeholder } = props;
  const { t } = useSurroundings();
  const paste = useWholePaste(props, readOption);
  const value = props.draft ?? props.value;
  const chosen = optionFor({ ...props, value });
  const isSearched = options.length > LONGEST_PLAIN_LIST;
  const { drawn, handlers } = useShortList(item, options, chosen);
  const listed = chosen ? drawn : [{ value, label: value }, ...drawn];
  const blank =
    placeholder === undefined
      ? t(item.required ? 'choose' : 'notGiven')
      : t('byDefault', { value: placeholder });
  const buttonId = `${inputProps.id}-search`;
  const searchOnKey = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.key !== SEARCH_KEY) return;
    event.preventDefault();
    event.stopPropagation();
    elementNear(event.currentTarget, buttonId)?.click();
  };
  const select = (
    <SelectBox
      {...(isSearched && { 'aria-keyshortcuts': SEARCH_KEY, onKeyDownCapture: searchOnKey })}
      {...inputProps}
      {...paste.handlers}
      {...handlers}
      value={chosen?.value ?? value}
      options={[
        { value: '', label: blank },
        ...listed
          .filter((option) => option.value !== '')
          .map((option) => ({ ...option, attributes: textHints(option) })),
      ]}
      onChange={(picked) => onChange(picked)}
    />
  );
  const search = ({ query, page }: SearchRequest): SearchPage => {
    const found = options.filter((option) =>
      matchesSearch(`${option.label} ${option.value}`, query),
    );
    return {
      rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      hasMore: found.length > page * PAGE_SIZE,
    };
  };
  return (
    <>
      <div className="htf-with-suffix">
        {select}
        {isSearched && (
          <SearchButton
            shortcut={{ key: SEARCH_KEY, buttonId }}
            label={label}
            columns={{ label }}
            search={search}
            delay={0}
            onPick={(row) => onChange(row.value ?? '')}
          />
        )}
      </div>
      {paste.note}
    </>
  );
}
builtOn(['box'], Select);

export function OptionView(props: WidgetProps): ReactNode {
  return <ValueText>{optionFor(props)?.label ?? props.value}</ValueText>;
}

export function CheckboxesView({ value, options }: WidgetProps): ReactNode {
  const labelOf = (entry: string): string =>
    options?.find((option) => option.value === entry)?.label ?? entry;
  return <ValueText>{tokensOf(value).map(labelOf).join(', ')}</ValueText>;
}

export function Checkboxes(props: WidgetProps): ReactNode {
  const { value, onChange, inputProps, options = [] } = props;
  const paste = useWholePaste(props, readOptions);
  const ticked = tokensOf(value);
  const unlisted = [...new Set(ticked)].filter(
    (each) => !options.some((option) => option.value === each),
  );
  const toggle = (entry: string, on: boolean): void => {
    onChange((on ? [...ticked, entry] : ticked.filter((each) => each !== entry)).join(' '));
  };
  return (
    <>
      <div
        {...paste.handlers}
        role="group"
        className="htf-options"
        id={inputProps.id}
        aria-labelledby={inputProps['aria-labelledby']}
        aria-describedby={inputProps['aria-describedby']}
      >
        {[...options, ...unlisted.map((each) => ({ value: each, label: each }))].map((option) => (
          <label key={option.value}>
            <Checkbox
              checked={ticked.includes(option.value)}
              onChange={(isOn) => toggle(option.value, isOn)}
            />
            <bdi {...textHints(option)}>{option.label}</bdi>
          </label>
        ))}
      </div>
      {paste.note}
    </>
  );
}
