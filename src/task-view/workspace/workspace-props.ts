import type { StartedProcess } from '../../task/start.js';
import type { TaskSummary } from '../../task/task.js';
import type { HumanTaskFormProps } from '../human-task-form.js';

export interface TaskWorkspaceProps extends Omit<
  HumanTaskFormProps,
  'taskId' | 'example' | 'preloaded'
> {
  /**
   * The open task, or undefined for none. Given with `onTaskIdChange`, it is yours to change.
   * Without that, it is where the person begins.
   */
  readonly taskId?: string | undefined;
  /** Called once leaving would lose nothing. If the person will not leave, it names the open task. */
  readonly onTaskIdChange?: ((taskId: string | undefined) => void) | undefined;
  /** Makes each row a link, so that it can be opened in another tab. */
  readonly hrefOf?: ((task: TaskSummary) => string) | undefined;
  /** The default is 20. */
  readonly pageSize?: number | undefined;
  /** `false` leaves out the keyboard shortcuts, and the button that lists them. */
  readonly shortcuts?: boolean | undefined;
  /** Called once for each process that "New request" starts. */
  readonly onStart?: ((started: StartedProcess) => void) | undefined;
}
