import type { ReactNode } from 'react';
import { ComponentScope } from '../../components/component-set.js';
import { useSettings, type FormSettings } from '../../form/form-settings.js';
import { Enclosure } from '../../form/host/enclosure.js';
import type { TaskService } from '../../task/task-service.js';
import type { TaskSummary } from '../../task/task.js';
import { scopeOf, useService } from '../service-scope.js';
import type { HumanTaskOptions } from '../use-human-task.js';
import { InboxView } from './inbox-view.js';
import { useInbox } from './use-inbox.js';

export interface TaskInboxProps
  extends
    Omit<FormSettings, 'presentation'>,
    Pick<
      HumanTaskOptions,
      'beforeOutcome' | 'onComplete' | 'onAction' | 'drafts' | 'schemaFallback'
    > {
  /** The default is the HTTP service at `/api/human-tasks`. It must have `listTasks`. */
  readonly service?: TaskService | undefined;
  readonly onSelect?: ((task: TaskSummary) => void) | undefined;
  /** Makes each task a link. With `onSelect` too, a plain click goes to that instead. */
  readonly hrefOf?: ((task: TaskSummary) => string) | undefined;
  readonly selectedId?: string | undefined;
  /** The default is 20. */
  readonly pageSize?: number | undefined;
  /** Shows key facts on each row. That reads each row's task, so give the `rules` of your forms. */
  readonly facts?: boolean | undefined;
  /** Lets the user tick tasks and act on them together, under the same settings as a form's. */
  readonly bulk?: boolean | undefined;
}

/**
 * The user's tasks, in pages, with search, sort and filters. It follows what a form on the same
 * service does.
 *
 * @example
 * <TaskInbox selectedId={taskId} onSelect={({ id }) => setTaskId(id)} />
 */
export function TaskInbox(props: TaskInboxProps): ReactNode {
  const service = useService(props.service);
  const settings = useSettings(props);
  return (
    <ComponentScope components={settings.components}>
      <Enclosure>
        <Inbox key={`${scopeOf(service).key} ${settings.user?.id}`} {...props} service={service} />
      </Enclosure>
    </ComponentScope>
  );
}

function Inbox(props: TaskInboxProps & { readonly service: TaskService }): ReactNode {
  const {
    service,
    pageSize,
    selectedId,
    onSelect,
    hrefOf,
    facts = false,
    bulk = false,
    ...options
  } = props;
  const inbox = useInbox(service, pageSize);
  return <InboxView {...{ inbox, options, selectedId, onSelect, hrefOf, facts, bulk }} />;
}
