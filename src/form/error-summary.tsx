import { useEffect, useRef, type ReactNode } from 'react';
import type { Translate } from '../i18n/messages.js';
import { describeFault, type Fault } from '../payload/faults/fault.js';
import { inFormOrder } from '../payload/faults/find-faults.js';
import { trailOf } from '../payload/text/wording.js';
import { useFormChanges, type FormContextValue } from './form-context.js';
import { leaveOut } from './item-messages.js';

export type FeedbackProps = Pick<FormContextValue, 'controller' | 't' | 'idPrefix'>;

const MOST_LISTED = 20;

export function faultLine(fault: Fault, t: Translate): string {
  return (fault.item.parent ? `${trailOf(fault.item, t)}: ` : '') + describeFault(fault, t);
}

/** Appears and takes the focus when a submit is refused, and shrinks as the errors are mended. */
export function ErrorSummary({ controller, t, idPrefix }: FeedbackProps): ReactNode {
  useFormChanges(controller);
  const { refusals } = controller;
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (refusals > 0) summary.current?.focus();
  }, [refusals]);

  const errors = controller.isRefused
    ? inFormOrder(controller.payload.root, controller.fields.errors)
    : [];
  const blanks = errors.filter(({ code, item }) => code === 'blank' && !item.readOnly);
  if (errors.length === 0) return null;
  return (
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
              {faultLine(fault, t)}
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
  );
}
