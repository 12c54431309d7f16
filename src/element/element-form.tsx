import type { ReactNode } from 'react';
import { HumanTaskForm, type HumanTaskFormProps } from '../task-view/human-task-form.js';
import { useMessages } from './languages.js';

/** The props of `HumanTaskForm` for which the element has no attribute, property or event. */
export type ElementOptions = Omit<
  HumanTaskFormProps,
  'taskId' | 'service' | 'locale' | 'onComplete' | 'onAction' | 'onDirtyChange'
>;

/** The form, in the language of its locale. */
export function ElementForm(props: HumanTaskFormProps): ReactNode {
  const messages = useMessages(props.locale);
  return messages && <HumanTaskForm {...props} messages={{ ...messages, ...props.messages }} />;
}
