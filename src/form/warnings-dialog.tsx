import type { ReactNode } from 'react';
import { Dialog } from '../components/dialog.js';
import { faultLine, type FeedbackProps } from './error-summary.js';
import { useFormChanges } from './form-context.js';

export function WarningsDialog({ controller, t }: FeedbackProps): ReactNode {
  useFormChanges(controller);
  const { question } = controller;
  if (!question) return null;
  return (
    <Dialog title={t('warningsTitle')} onClose={() => question.answer(false)}>
      <ul>
        {question.warnings.map((fault, index) => (
          <li key={index}>{faultLine(fault, t)}</li>
        ))}
      </ul>
      <div className="htf-dialog-foot">
        <button type="button" className="htf-button" onClick={() => question.answer(false)}>
          {t('goBack')}
        </button>
        <button
          type="button"
          className="htf-button htf-primary"
          onClick={() => question.answer(true)}
        >
          {t('goOn')}
        </button>
      </div>
    </Dialog>
  );
}
