import type { ReactNode } from 'react';
import { builtOn } from '../framing.js';
import {
  SearchButton,
  type SearchPage,
  type SearchRequest,
  type SearchRow,
} from '../search-dialog.js';
import { Basic } from '../surroundings.js';
import type { Widget, WidgetProps } from '../widget.js';

const TYPING_PAUSE = 250;

interface Found<Row> {
  readonly rows: readonly Row[];
  readonly hasMore?: boolean | undefined;
}

export interface SearchFieldOptions<Row extends object = object> {
  readonly search: (request: SearchRequest) => Found<Row> | Promise<Found<Row>>;
  /** Headings, by the key of the row that they show. */
  readonly columns: Readonly<Record<string, string>>;
  /** The key of the row that each path takes. `.` is the field itself and `../name` its sibling. */
  readonly fill: Readonly<Record<string, string>>;
}

/**
 * A widget: an input with a dialog of paged results, where picking a row fills several items.
 *
 * @example
 * const widget = searchField({
 *   search: ({ query, page, signal }) => api.suppliers(query, page, signal),
 *   columns: { id: 'Number', name: 'Name' },
 *   fill: { '.': 'id', '../supplierName': 'name' },
 * });
 * createRegistry([{ path: 'supplierNumber', widget }]);
 */
export function searchField<Row extends object>(options: SearchFieldOptions<Row>): Widget {
  const { columns, fill } = options;
  const asTexts = (row: Row): SearchRow =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, String(value ?? '')]));
  const search = async (request: SearchRequest): Promise<SearchPage> => {
    const { rows, hasMore } = await options.search(request);
    return { rows: rows.map(asTexts), hasMore };
  };
  return builtOn(['string'], function SearchField(props: WidgetProps): ReactNode {
    const { label, value, others } = props;
    const pick = (row: SearchRow): void => {
      for (const [path, key] of Object.entries(fill)) others.set(path, row[key] ?? '');
    };
    return (
      <div className="htf-with-suffix">
        <Basic {...props} name="string" />
        <SearchButton
          label={label}
          columns={columns}
          search={search}
          delay={TYPING_PAUSE}
          initialQuery={value}
          onPick={pick}
        />
      </div>
    );
  });
}
