import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import type { Translate } from '../i18n/messages.js';
import { describeFault } from '../payload/fault.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { useFormContext } from './form-context.js';
import type { FormController } from './form-controller.js';
import { leaveOut } from './item-messages.js';

const MOST_LISTED = 20;
const LONGEST_TRAIL = 3;

export function useFormChanges(controller: FormController): void {
  const snapshot = (): number => controller.revision;
  useSyncExternalStore(controller.changes.subscribe, snapshot, snapshot);
}

/** "Line 2 › Quantity": enough of the way to an item to tell it from its namesakes. */
export function trailOf(item: Item, t: Translate): string {
  const line = [item, ...item.ancestors].filter(
    (each) => each === item || (each instanceof NamedItem && each.parent),
  );
  return line
    .slice(0, LONGEST_TRAIL)
    .reverse()
    .map((each) => {
      const label = each.label || t('otherContent');
      return each.parent?.kind === 'repeat'
        ? t('row', { label, number: each.parent.parts.indexOf(each) + 1 })
        : label;
    })
    .join(' › ');
}

/** Appears and takes the focus when a submit is refused, and shrinks as the errors are mended. */
export function ErrorSummary(): ReactNode {
  const { controller, t, idPrefix, readOnly } = useFormContext();
  useFormChanges(controller);
  const { refusals } = controller;
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (refusals > 0) summary.current?.focus();
  }, [refusals]);

  const unseen = readOnly ? 0 : controller.notices.filter(({ item }) => item.hidden).length;
  const errors = controller.isRefused ? controller.errors : [];
  const blanks = errors.filter(({ code, item }) => code === 'blank' && !item.readOnly);
  return (
    <>
      {unseen > 0 && <p className="htf-banner">{t('hiddenFaults', { count: unseen })}</p>}
      {errors.length > 0 && (
        <div
          ref={summary}
          className="htf-summary"
          role="alert"
          tabIndex={-1}
          aria-labelledby={`${idPrefix}summary`}
        >
          <strong id={`${idPrefix}summary`}>{t('summaryTitle', { count: errors.length })}</strong>
          <ul>
            {errors.slice(0, MOST_LISTED).map((fault) => (
              <li key={fault.item.id}>
                <a
                  href={`#${idPrefix}${fault.item.id}`}
                  onClick={(event) => {
                    event.preventDefault();
                    controller.focus(fault.item);
                  }}
                >
                  {trailOf(fault.item, t)}: {describeFault(fault, t)}
                </a>
              </li>
            ))}
            {errors.length > MOST_LISTED && (
              <li>{t('summaryMore', { count: errors.length - MOST_LISTED })}</li>
            )}
          </ul>
          {blanks.length > 1 && (
            <button
              type="button"
              className="htf-button"
              onClick={() => blanks.forEach(({ item }) => leaveOut(item))}
            >
              {t('leaveAllOut', { count: blanks.length })}
            </button>
          )}
        </div>
      )}
    </>
  );
}
