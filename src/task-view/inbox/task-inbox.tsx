import type { ReactNode } from 'react';
import { ComponentScope } from '../../components/component-set.js';
import { useSettings, type FormSettings } from '../../form/form-settings.js';
import { Enclosure } from '../../form/host/enclosure.js';
import type { TaskService } from '../../task/task-service.js';
import type { TaskSummary } from '../../task/task.js';
import { scopeOf, useService } from '../service-scope.js';
import { InboxView } from './inbox-view.js';
import { useInbox } from './use-inbox.js';

export interface TaskInboxProps extends Pick<
  FormSettings,
  'user' | 'locale' | 'messages' | 'labels' | 'components'
> {
  /** The default is the HTTP service at `/api/human-tasks`. It must have `listTasks`. */
  readonly service?: TaskService | undefined;
  readonly onSelect?: ((task: TaskSummary) => void) | undefined;
  /** Makes each task a link. With `onSelect` too, a plain click goes to that instead. */
  readonly hrefOf?: ((task: TaskSummary) => string) | undefined;
  readonly selectedId?: string | undefined;
  /** The default is 20. */
  readonly pageSize?: number | undefined;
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
  const { service, pageSize, selectedId, onSelect, hrefOf, ...options } = props;
  const inbox = useInbox(service, pageSize);
  return <InboxView {...{ inbox, options, selectedId, onSelect, hrefOf }} />;
}
