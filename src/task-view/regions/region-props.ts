import type { ResolvedSettings } from '../../form/form-settings.js';
import type { Task } from '../../task/task.js';
import type { Questions } from '../dialogs/questions.js';
import type { Stay } from '../use-session.js';

export interface PageProps extends Stay {
  readonly settings: ResolvedSettings;
  readonly questions: Questions;
  readonly idPrefix: string;
  /** Why there is no form to show. */
  readonly failure: unknown;
  readonly refresh: () => Promise<boolean>;
}

export interface RegionProps extends PageProps {
  readonly task: Task;
}
