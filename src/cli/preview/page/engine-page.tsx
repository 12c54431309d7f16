import { useState, type ReactNode } from 'react';
import { createHttpTaskService } from '../../../services/http/http-service.js';
import { TaskWorkspace } from '../../../task-view/workspace/task-workspace.js';
import type { EngineView } from '../state.js';
import { draftsFor } from './drafts.js';
import { Frame, type PageProps } from './frame.js';
import { hashOf, useHash } from './use-hash.js';

export function EnginePage({
  view,
  revision,
  language,
  ...frame
}: PageProps<EngineView>): ReactNode {
  const { engine, user, mayWrite, rules } = view;
  const [service] = useState(() => createHttpTaskService({ baseUrl: `${location.pathname}tasks` }));
  const [taskId, setTaskId] = useHash();
  const tools = (
    <>
      <p>
        {engine}, as <strong>{user}</strong>
      </p>
      <p className="htf-trial-mode" data-writes={mayWrite || undefined}>
        {mayWrite ? 'Changes are made on the engine' : 'Read-only. --write allows changes'}
      </p>
    </>
  );
  return (
    <Frame {...frame} tools={tools}>
      <TaskWorkspace
        key={revision}
        {...{ ...language, service, rules, taskId }}
        onTaskIdChange={setTaskId}
        hrefOf={({ id }) => hashOf(id)}
        drafts={draftsFor('engine')}
        schemaFallback="infer"
      />
    </Frame>
  );
}
