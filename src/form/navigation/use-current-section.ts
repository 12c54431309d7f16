import { useEffect, useRef, useState, type RefObject } from 'react';
import { onScrollAround } from '../../components/focus/tree.js';
import type { Item } from '../../payload/items/item.js';
import { elementOf, formAround } from './go-to.js';

/** How far below the bar a section may begin and still be the one that is being read. */
const READING_LINE = 48;

/** The section at the top of the window, or the one that was just picked. */
export function useCurrentSection(
  sections: readonly Item[],
  bar: RefObject<HTMLElement | null>,
): [Item | undefined, (picked: Item) => void] {
  const [current, setCurrent] = useState<Item>();
  // The last sections cannot reach the top, so a pick holds until its section moves.
  const picked = useRef<{ item: Item; top?: number }>(undefined);
  // Taking a scroll listener off a long page costs milliseconds, and an error must not pay them.
  const latest = useRef(sections);
  useEffect(() => void (latest.current = sections));
  useEffect(() => {
    let frame = 0;
    const stop = onScrollAround(bar.current, () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        const { item, top } = picked.current ?? {};
        if (item && (top === undefined || Math.abs(topOf(item, bar.current) - top) < 2)) return;
        picked.current = undefined;
        setCurrent(sectionUnder(bar.current, latest.current));
      });
    });
    return () => {
      cancelAnimationFrame(frame);
      stop();
    };
  }, [bar]);

  const pick = (item: Item): void => {
    picked.current = { item };
    requestAnimationFrame(() => (picked.current = { item, top: topOf(item, bar.current) }));
    setCurrent(item);
  };
  return [current, pick];
}

function topOf(item: Item, bar: HTMLElement | null): number {
  return elementOf(item, formAround(bar))?.getBoundingClientRect().top ?? 0;
}

/** Of sections that stand side by side, the first. */
function sectionUnder(bar: HTMLElement | null, sections: readonly Item[]): Item | undefined {
  const form = formAround(bar);
  const line = (bar?.getBoundingClientRect().bottom ?? 0) + READING_LINE;
  let nearest: { item: Item; top: number } | undefined;
  for (const item of sections) {
    const { top = 0, height = 0 } = elementOf(item, form)?.getBoundingClientRect() ?? {};
    if (height > 0 && top <= line && (!nearest || top > nearest.top)) nearest = { item, top };
  }
  return nearest?.item;
}
