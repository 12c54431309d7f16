import type { ReactNode } from 'react';
import { collapse, tokensOf } from '../xml/text.js';
import { matchesSearch } from '../i18n/labels.js';
import { SearchButton, type SearchPage, type SearchRequest } from './search-dialog.js';
import type { WidgetProps } from './widget.js';
import { useSurroundings } from './surroundings.js';

const [LONGEST_PLAIN_LIST, PAGE_SIZE] = [20, 10];

type Option = NonNullable<WidgetProps['options']>[number];

function optionFor({ value, options = [], accepts }: WidgetProps): Option | undefined {
  const exact = options.find((option) => option.value === value);
  return (
    exact ??
    (accepts(value) ? options.find((option) => option.value === collapse(value)) : undefined)
  );
}

export function Select(props: WidgetProps): ReactNode {
  const { item, label, value, onChange, inputProps, options = [], placeholder } = props;
  const { t } = useSurroundings();
  const chosen = optionFor(props);
  const blank =
    placeholder === undefined
      ? t(item.required ? 'choose' : 'notGiven')
      : t('byDefault', { value: placeholder });
  const select = (
    <select
      {...inputProps}
      className="htf-input"
      value={chosen?.value ?? value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">{blank}</option>
      {!chosen && value !== '' && <option value={value}>{value}</option>}
      {options.map(
        (option) =>
          option.value !== '' && (
            <option key={option.value} value={option.value}>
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
    <div className="htf-with-suffix">
      {select}
      {options.length > LONGEST_PLAIN_LIST && (
        <SearchButton
          label={label}
          columns={{ label }}
          search={search}
          delay={0}
          onPick={(row) => onChange(row.value ?? '')}
        />
      )}
    </div>
  );
}

export function OptionView(props: WidgetProps): ReactNode {
  return optionFor(props)?.label ?? props.value;
}

export function Checkboxes({ value, onChange, inputProps, options = [] }: WidgetProps): ReactNode {
  const ticked = tokensOf(value);
  const unlisted = [...new Set(ticked)].filter(
    (each) => !options.some((option) => option.value === each),
  );
  const toggle = (entry: string, on: boolean): void => {
    onChange((on ? [...ticked, entry] : ticked.filter((each) => each !== entry)).join(' '));
  };
  return (
    <div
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
          {option.label}
        </label>
      ))}
    </div>
  );
}
