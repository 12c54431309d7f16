import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { ErrorSummary } from '../../components/error-summary.js';
import type { Translate } from '../../i18n/messages.js';
import { describeFault, type Fault } from '../../payload/faults/fault.js';
import { inFormOrder } from '../../payload/faults/find-faults.js';
import { trailOf } from '../../payload/text/wording.js';
import { useFormChanges, type FormContextValue } from '../form-context.js';
import { leaveOut } from '../fields/item-messages.js';

export type FeedbackProps = Pick<FormContextValue, 'controller' | 't' | 'idPrefix'>;

const MOST_LISTED = 20;

export function faultLine(fault: Fault, t: Translate): string {
  return (fault.item.parent ? `${trailOf(fault.item, t)}: ` : '') + describeFault(fault, t);
}

/** Appears and takes the focus when a submit is refused, and shrinks as the errors are mended. */
export function Refusal({ controller, t, idPrefix }: FeedbackProps): ReactNode {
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
  const titleId = `${idPrefix}summary`;
  const unlisted = errors.length - MOST_LISTED;
  return (
    <ErrorSummary
      attributes={{ ref: summary, role: 'alert', tabIndex: -1, 'aria-labelledby': titleId }}
      title={t('summaryTitle', { count: errors.length })}
      titleId={titleId}
      errors={errors.slice(0, MOST_LISTED).map((fault) => ({
        href: `#${idPrefix}${fault.item.id}`,
        text: faultLine(fault, t),
        onFollow: () => controller.focus(fault.item),
      }))}
      more={unlisted > 0 ? t('summaryMore', { count: unlisted }) : undefined}
      actions={
        blanks.length > 1 && (
          <Button onClick={() => blanks.forEach(({ item }) => leaveOut(item))}>
            {t('leaveAllOut', { count: blanks.length })}
          </Button>
        )
      }
    />
  );
}
