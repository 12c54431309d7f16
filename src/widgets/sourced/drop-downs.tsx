import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { elementNear } from '../../components/focus/tree.js';
import { optionNamed } from '../../entry/read-option.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { PayloadItem } from '../../payload/payload-item.js';
import type { Option } from '../../payload/items/ruling.js';
import { builtOn } from '../framing.js';
import { OptionView } from '../options.js';
import type { WidgetEntry } from '../registry.js';
import { Basic, useSurroundings } from '../surroundings.js';
import type { WidgetProps } from '../widget.js';
import { createSource } from './source-query.js';

export interface OptionsRequest {
  /** The element's name, such as `ddlCountry`. */
  readonly name: string;
  /** The values at the paths in `dependsOn`, in that order. */
  readonly values: readonly string[];
  readonly locale: string;
  readonly signal: AbortSignal;
}

type Options = readonly (string | Option)[];
type Load = (request: OptionsRequest) => Options | Promise<Options>;

/** With `dependsOn`, nothing is loaded until each of those paths has a value. */
export type OptionSource = Load | { readonly dependsOn: readonly string[]; readonly load: Load };

function isEnteredOffList(item: PayloadItem, value: string, options: readonly Option[]): boolean {
  const isEntered = value !== '' && item instanceof NamedItem && item.edited;
  return isEntered && !options.some((option) => option.value === value);
}

/**
 * A registry entry that makes a select of each element whose name starts with `ddl`. Sources are
 * keyed by element name, and `*` answers for the rest. Call it once, outside of rendering.
 *
 * @example
 * createRegistry([
 *   dropDowns({
 *     ddlCountry: () => api.countries(),
 *     ddlState: { dependsOn: ['../ddlCountry'], load: ({ values: [country] }) => api.states(country) },
 *   }),
 * ]);
 */
export function dropDowns(sources: Readonly<Record<string, OptionSource>>): WidgetEntry {
  const byName = new Map(Object.entries(sources));
  const sourceOf = ({ name }: PayloadItem): OptionSource | undefined =>
    byName.get(name) ?? (/^ddl/i.test(name) ? byName.get('*') : undefined);
  const useSource = createSource();
  const picks = new WeakMap<PayloadItem, { basis: string; parked: string }>();

  function useOptions({ item, others }: WidgetProps) {
    const { t } = useSurroundings();
    const source = sourceOf(item) ?? (() => []);
    const { dependsOn, load } =
      typeof source === 'function' ? { dependsOn: [], load: source } : source;
    const snapshot = (): string =>
      JSON.stringify(dependsOn.map((path) => others.get(path)?.trim() ?? ''));
    const basis = useSyncExternalStore(others.subscribe, snapshot, snapshot);
    const values = JSON.parse(basis) as string[];
    const query = useSource(
      [item.name, basis],
      (signal) => load({ name: item.name, values, locale: t.locale, signal }),
      values.every(Boolean),
    );
    const options = query.data?.map((each) =>
      typeof each === 'string'
        ? { value: each, label: each }
        : { value: each.value, label: each.label ?? each.value },
    );
    return { basis, query, options: values.every(Boolean) ? options : [] };
  }

  function DropDown(props: WidgetProps): ReactNode {
    const { item, value, draft, onChange, inputProps } = props;
    const { t } = useSurroundings();
    const { basis, query, options } = useOptions(props);
    // A value goes as soon as its basis changes, so that no submit can carry it. It comes back if
    // the new list has it too.
    useEffect(() => {
      const last = picks.get(item) ?? { basis, parked: '' };
      const parked = last.basis === basis ? last.parked : value || last.parked;
      picks.set(item, { basis, parked: options ? '' : parked });
      const next = (parked && options && optionNamed(parked, options)) ?? '';
      if (last.basis === basis ? next && !value : next !== value) onChange(next);
      else if (options && draft === undefined && isEnteredOffList(item, value, options)) {
        // A paste into a table cannot know this list, so its text is looked up here.
        const named = optionNamed(value, options);
        onChange(named ?? value, named ? undefined : t('notAnOption'), value);
      }
    });
    const hasFailed = query.isError && !query.isFetching && !options;
    const status = hasFailed
      ? t('optionsFailed')
      : !options
        ? t('loadingOptions')
        : query.data?.length === 0 && t('noOptions');
    return (
      <div className="htf-sourced">
        <Basic {...props} name="enumeration" options={options ?? []} />
        <span className={hasFailed ? 'htf-error' : 'htf-help'} role="status">
          {status && <span>{status}</span>}
          {hasFailed && (
            <Button
              look="link"
              onClick={({ currentTarget }) => {
                elementNear(currentTarget, inputProps.id)?.focus();
                void query.refetch();
              }}
            >
              {t('retry')}
            </Button>
          )}
        </span>
      </div>
    );
  }

  function DropDownView(props: WidgetProps): ReactNode {
    return <OptionView {...props} options={useOptions(props).options} />;
  }

  return {
    name: 'drop-down',
    when: (item) => item.kind === 'value' && sourceOf(item) !== undefined,
    widget: builtOn(['enumeration'], DropDown),
    view: DropDownView,
  };
}
