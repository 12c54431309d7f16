import type { ReactNode } from 'react';
import { Refusal, type FeedbackProps } from './refusal.js';
import { WarningsDialog } from './warnings-dialog.js';

/** What a submit has to say or ask. It works apart from the fields, which may be on another tab. */
export function SubmitFeedback(props: FeedbackProps): ReactNode {
  return (
    <>
      <Refusal {...props} />
      <WarningsDialog {...props} />
    </>
  );
}
