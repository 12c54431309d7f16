import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Dialog } from '../../components/dialog.js';
import { faultLine, type FeedbackProps } from './refusal.js';
import { useFormChanges } from '../form-context.js';

export function WarningsDialog({ controller, t }: FeedbackProps): ReactNode {
  useFormChanges(controller);
  const { question } = controller;
  if (!question) return null;
  return (
    <Dialog
      title={t('warningsTitle')}
      onClose={() => question.answer(false)}
      actions={
        <>
          <Button onClick={() => question.answer(false)}>{t('goBack')}</Button>
          <Button look="primary" onClick={() => question.answer(true)}>
            {t('goOn')}
          </Button>
        </>
      }
    >
      <ul>
        {question.warnings.map((fault, index) => (
          <li key={index}>{faultLine(fault, t)}</li>
        ))}
      </ul>
    </Dialog>
  );
}
