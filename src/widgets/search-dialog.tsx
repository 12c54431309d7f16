import { useEffect, useRef, useState, type ReactNode, type Ref } from 'react';
import { Dialog } from '../components/dialog.js';
import { IconButton } from '../components/icon-button.js';
import { cleanCode } from '../entry/clean.js';
import { isComposing } from '../entry/composition.js';
import { useSurroundings } from './surroundings.js';
import { ValueText } from './value-text.js';

export type SearchRow = Readonly<Record<string, string>>;

export interface SearchRequest {
  readonly query: string;
  /** Counted from 1. */
  readonly page: number;
  readonly signal: AbortSignal;
}

export interface SearchPage {
  readonly rows: readonly SearchRow[];
  readonly hasMore?: boolean | undefined;
}

interface Props {
  readonly label: string;
  /** Headings, by the key of the row that they show. */
  readonly columns: Readonly<Record<string, string>>;
  readonly search: (request: SearchRequest) => SearchPage | Promise<SearchPage>;
  /** How long typing must pause before a search is sent. */
  readonly delay: number;
  readonly initialQuery?: string;
  readonly onPick: (row: SearchRow) => void;
}

/** A key of the field presses the button, which then needs no stop of its own for the Tab key. */
interface Shortcut {
  readonly key: string;
  readonly button: Ref<HTMLButtonElement>;
}

/** A button beside a field that opens a dialog of paged results. */
export function SearchButton({ shortcut, ...props }: Props & { shortcut?: Shortcut }): ReactNode {
  const { t } = useSurroundings();
  const [isOpen, setOpen] = useState(false);
  const title = t('searchNamed', { label: props.label });
  const pick = (row: SearchRow): void => {
    setOpen(false);
    props.onPick(row);
  };
  return (
    <>
      <IconButton
        icon="search"
        name={title}
        shortcut={shortcut?.key}
        isSkipped={!!shortcut}
        buttonRef={shortcut?.button}
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <Results {...props} onPick={pick} onClose={() => setOpen(false)} />
        </Dialog>
      )}
    </>
  );
}

function Results({
  columns,
  search,
  delay,
  initialQuery = '',
  onPick,
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const { t } = useSurroundings();
  const [request, setRequest] = useState({ query: initialQuery, page: 1, wait: 0 });
  const [answer, setAnswer] = useState<{ request: object; result: SearchPage | undefined }>();
  const input = useRef<HTMLInputElement>(null);
  const searchOnOpening = useRef(search);
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const settle = (result: SearchPage | undefined): void =>
      void (signal.aborted || setAnswer({ request, result }));
    const ask = async (): Promise<SearchPage> =>
      searchOnOpening.current({ query: cleanCode(request.query), page: request.page, signal });
    const timer = setTimeout(() => void ask().then(settle, () => settle(undefined)), request.wait);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [request]);

  const isBusy = answer?.request !== request;
  const rows = answer?.result?.rows ?? [];
  const hasFailed = !isBusy && !answer.result;
  const turn = (by: number, isPossible: boolean, text: string): ReactNode => (
    <button
      type="button"
      className="htf-link"
      aria-disabled={!isPossible || isBusy}
      onClick={() =>
        isPossible && !isBusy && setRequest({ ...request, page: request.page + by, wait: 0 })
      }
    >
      {text}
    </button>
  );
  return (
    <>
      <input
        ref={input}
        className="htf-input"
        type="search"
        aria-label={t('search')}
        value={request.query}
        onChange={(event) => setRequest({ query: event.target.value, page: 1, wait: delay })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
          event.preventDefault();
          if (!isBusy && rows.length === 1 && rows[0]) onPick(rows[0]);
          else setRequest({ ...request, wait: 0 });
        }}
      />
      <div className="htf-scroller" aria-busy={isBusy}>
        {rows.length > 0 && <ResultTable columns={columns} rows={rows} onPick={onPick} />}
      </div>
      <p className={hasFailed ? 'htf-error' : 'htf-help'} role="status">
        <span>
          {isBusy
            ? t('searching')
            : hasFailed
              ? t('searchFailed')
              : rows.length === 0
                ? t('noMatches')
                : t('page', { number: request.page })}
        </span>{' '}
        {hasFailed && (
          <button
            type="button"
            className="htf-link"
            onClick={() => {
              input.current?.focus();
              setRequest({ ...request, wait: 0 });
            }}
          >
            {t('retry')}
          </button>
        )}
      </p>
      <div className="htf-dialog-foot">
        {turn(-1, request.page > 1, t('previousPage'))}
        {turn(1, answer?.result?.hasMore === true, t('nextPage'))}
        <button type="button" className="htf-button" onClick={onClose}>
          {t('close')}
        </button>
      </div>
    </>
  );
}

function ResultTable({
  columns,
  rows,
  onPick,
}: Pick<Props, 'columns' | 'onPick'> & { rows: readonly SearchRow[] }): ReactNode {
  const { t } = useSurroundings();
  const keys = Object.keys(columns);
  return (
    <table className="htf-results">
      <thead>
        <tr>
          {Object.entries(columns).map(([key, heading]) => (
            <th key={key} scope="col">
              {t.text(heading)}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {keys.map((key) => (
              <td key={key}>
                <ValueText>{row[key] ?? ''}</ValueText>
              </td>
            ))}
            <td>
              <button
                type="button"
                className="htf-link"
                aria-label={`${t('pick')} ${keys.map((key) => row[key]).join(', ')}`}
                onClick={() => onPick(row)}
              >
                {t('pick')}
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
