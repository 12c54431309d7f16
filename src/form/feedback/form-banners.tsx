import type { ReactNode } from 'react';
import { Message } from '../../components/message.js';
import type { Schema } from '../../xsd/schema.js';
import { useFormChanges, useFormContext } from '../form-context.js';

/** What is amiss with the form itself, rather than with anything that the person can change. */
export function FormBanners({ schema }: { schema: Schema }): ReactNode {
  const { controller, t } = useFormContext();
  useFormChanges(controller);
  const unseen = [...controller.live.notices.keys()].filter((item) => item.hidden).length;
  const unread = schema.warnings.filter(({ code }) => code === 'unreadable');
  return [
    ...(schema.inferred ? [t('inferredSchema')] : []),
    ...unread.map(({ location, line, message }) =>
      t('schemaIncomplete', { detail: `${location}:${line}: ${message}` }),
    ),
    ...controller.judge.problems.map((detail) => t('ruleProblem', { detail })),
    ...(unseen > 0 ? [t('hiddenFaults', { count: unseen })] : []),
  ].map((text, index) => (
    <Message key={index} look="banner">
      {text}
    </Message>
  ));
}
