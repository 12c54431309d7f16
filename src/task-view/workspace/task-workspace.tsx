import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ComponentScope } from '../../components/component-set.js';
import { useSettings } from '../../form/form-settings.js';
import { Enclosure } from '../../form/host/enclosure.js';
import { scopeOf, useClient, useService } from '../service-scope.js';
import type { TaskWorkspaceProps } from './workspace-props.js';
import { Workspace } from './workspace.js';

/** The host's regions and widgets lie inside, and each form sees to its own controls. */
const OURS = '.htf-workspace-bar, .htf-list-pane, .htf-skip, dialog';

/**
 * The inbox beside the open task. After a decision it says what was done, and opens the next one.
 *
 * @example
 * <TaskWorkspace service={service} />
 */
export function TaskWorkspace(props: TaskWorkspaceProps): ReactNode {
  const service = useService(props.service);
  const { components, user } = useSettings(props);
  // Only a client that is provided hears of the window's focus, on which the list is read again.
  const client = useClient();
  return (
    <QueryClientProvider client={client}>
      <ComponentScope components={components}>
        <Enclosure ours={OURS}>
          <Workspace key={`${scopeOf(service).key} ${user?.id}`} {...props} service={service} />
        </Enclosure>
      </ComponentScope>
    </QueryClientProvider>
  );
}
