'use client';

import { HumanTaskProvider } from 'human-task-form';
import { createHttpTaskService } from 'human-task-form/core';

const service = createHttpTaskService({ baseUrl: '/portal/api/human-tasks' });

export function Tasks({ children }) {
  return <HumanTaskProvider service={service}>{children}</HumanTaskProvider>;
}
