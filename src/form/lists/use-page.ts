import { useState } from 'react';
import type { Item } from '../../payload/items/item.js';
import { useFormContext } from '../form-context.js';
import { usePrinting } from '../long/use-printing.js';
import { indexOnTheWay, useSlices } from '../long/use-slices.js';

const PAGE_SIZE = 250;

export interface Page {
  /** The rows to draw now, and the index of the first. */
  readonly drawn: readonly Item[];
  readonly from: number;
  /** All the rows of the page, some of which may come in a later slice. */
  readonly rows: readonly Item[];
  /** Undefined when all the rows are on this page. */
  readonly turning:
    | { readonly page: number; readonly hasMore: boolean; readonly onTurn: (page: number) => void }
    | undefined;
}

/** The page of a list that is in sight: the one turned to, or the one that the focus is bound for. */
export function usePage(all: readonly Item[], leastDrawn: number): Page {
  const { wanted } = useFormContext().controller;
  const [chosen, onTurn] = useState(0);
  const wantedPage = Math.floor(indexOnTheWay(all, wanted) / PAGE_SIZE);
  if (wantedPage >= 0 && wantedPage !== chosen) onTurn(wantedPage);
  const last = Math.max(Math.ceil(all.length / PAGE_SIZE) - 1, 0);
  const page = Math.min(chosen, last);
  const isPrinting = usePrinting(last > 0);
  const from = isPrinting ? 0 : page * PAGE_SIZE;
  const rows = all.slice(from, isPrinting ? undefined : from + PAGE_SIZE);
  const drawn = useSlices(rows, (row) => [row], leastDrawn);
  const turning = last > 0 && !isPrinting ? { page, hasMore: page < last, onTurn } : undefined;
  return { drawn, from, rows, turning };
}
