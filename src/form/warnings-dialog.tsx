import type { ReactNode } from 'react';
import { Dialog } from '../widgets/dialog.js';
import { faultLine } from './error-summary.js';
import { useFormChanges, useFormContext } from './form-context.js';

export function WarningsDialog(): ReactNode {
  const { controller, t } = useFormContext();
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
