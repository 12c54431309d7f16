import { useRef, type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import type { LabelledOption } from '../entry/field.js';
import { readOption, readOptions } from '../entry/read-option.js';
import { matchesSearch } from '../entry/search.js';
import { collapse, tokensOf } from '../xml/text.js';
import { useWholePaste } from './pasting/use-whole-paste.js';
import { SearchButton, type SearchPage, type SearchRequest } from './search-dialog.js';
import { useSurroundings } from './surroundings.js';
import { ValueText } from './value-text.js';
import type { WidgetProps } from './widget.js';

const [LONGEST_PLAIN_LIST, PAGE_SIZE] = [20, 10];
const SEARCH_KEY = '/';

function optionFor({ value, options = [], accepts }: WidgetProps): LabelledOption | undefined {
  const exact = options.find((option) => option.value === value);
  return (
    exact ??
    (accepts(value) ? options.find((option) => option.value === collapse(value)) : undefined)
  );
}

/** A label that shows the value itself is not for translation, and bare figures read left to right. */
function textHints({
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
  const listed = chosen ? options : [{ value, label: value }, ...options];
  const blank =
    placeholder === undefined
      ? t(item.required ? 'choose' : 'notGiven')
      : t('byDefault', { value: placeholder });
  const button = useRef<HTMLButtonElement>(null);
  const isSearched = options.length > LONGEST_PLAIN_LIST;
  const searchOnKey = (event: KeyboardEvent): void => {
    if (event.key !== SEARCH_KEY) return;
    event.preventDefault();
    button.current?.click();
  };
  const select = (
    <select
      {...(isSearched && { 'aria-keyshortcuts': SEARCH_KEY, onKeyDownCapture: searchOnKey })}
      {...inputProps}
      {...paste.handlers}
      className="htf-input"
      value={chosen?.value ?? value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">{blank}</option>
      {listed.map(
        (option) =>
          option.value !== '' && (
            <option key={option.value} value={option.value} {...textHints(option)}>
              {option.label}
            </option>
          ),
      )}
    </select>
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
            shortcut={{ key: SEARCH_KEY, button }}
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

export function OptionView(props: WidgetProps): ReactNode {
  return <ValueText>{optionFor(props)?.label ?? props.value}</ValueText>;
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
            <input
              type="checkbox"
              checked={ticked.includes(option.value)}
              onChange={(event) => toggle(option.value, event.target.checked)}
            />
            <bdi {...textHints(option)}>{option.label}</bdi>
          </label>
        ))}
      </div>
      {paste.note}
    </>
  );
}
