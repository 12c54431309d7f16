import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import { useComponents } from '../components/component-set.js';
import { Input } from '../components/controls.js';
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
  readonly buttonId: string;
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
        id={shortcut?.buttonId}
        onClick={() => setOpen(true)}
      />
      {isOpen && <Results {...props} title={title} onPick={pick} onClose={() => setOpen(false)} />}
    </>
  );
}

function Results({
  columns,
  search,
  delay,
  initialQuery = '',
  title,
  onPick,
  onClose,
}: Props & { title: string; onClose: () => void }): ReactNode {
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
    <Button
      look="link"
      aria-disabled={!isPossible || isBusy}
      onClick={() =>
        isPossible && !isBusy && setRequest({ ...request, page: request.page + by, wait: 0 })
      }
    >
      {text}
    </Button>
  );
  const actions = (
    <>
      {turn(-1, request.page > 1, t('previousPage'))}
      {turn(1, answer?.result?.hasMore === true, t('nextPage'))}
      <Button onClick={onClose}>{t('close')}</Button>
    </>
  );
  return (
    <Dialog {...{ title, actions, onClose }}>
      <Input
        inputRef={input}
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
          <Button
            look="link"
            onClick={() => {
              input.current?.focus();
              setRequest({ ...request, wait: 0 });
            }}
          >
            {t('retry')}
          </Button>
        )}
      </p>
    </Dialog>
  );
}

function ResultTable({
  columns,
  rows,
  onPick,
}: Pick<Props, 'columns' | 'onPick'> & { rows: readonly SearchRow[] }): ReactNode {
  const { t } = useSurroundings();
  const { Table: Part } = useComponents();
  const keys = Object.keys(columns);
  return (
    <Part as="table" attributes={{ className: 'htf-results' }}>
      <Part as="thead" attributes={{}}>
        <Part as="tr" attributes={{}}>
          {Object.entries(columns).map(([key, heading]) => (
            <Part key={key} as="th" attributes={{ scope: 'col' }}>
              {t.text(heading)}
            </Part>
          ))}
          <Part as="td" attributes={{}} />
        </Part>
      </Part>
      <Part as="tbody" attributes={{}}>
        {rows.map((row, index) => (
          <Part key={index} as="tr" attributes={{}}>
            {keys.map((key) => (
              <Part key={key} as="td" attributes={{}}>
                <ValueText>{row[key] ?? ''}</ValueText>
              </Part>
            ))}
            <Part as="td" attributes={{}}>
              <Button
                look="link"
                aria-label={`${t('pick')} ${keys.map((key) => row[key]).join(', ')}`}
                onClick={() => onPick(row)}
              >
                {t('pick')}
              </Button>
            </Part>
          </Part>
        ))}
      </Part>
    </Part>
  );
}
