import { TaskWorkspace } from 'human-task-form';
import { createHttpTaskService, type TaskService } from 'human-task-form/core';
import type { MemoryTaskService } from 'human-task-form/memory';
import { useMemo, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { registry, rules } from '../tasks/demo-host.js';
import { labels, languages } from '../tasks/demo-languages.js';
import { demoUsers } from '../tasks/demo-tasks.js';

// The address's fragment stands in for a router.
const hrefOf = ({ id }: { id: string }): string => `#${encodeURIComponent(id)}`;
const idInAddress = (): string | undefined =>
  decodeURIComponent(location.hash.slice(1)) || undefined;
const navigate = (id = ''): void => location.assign(hrefOf({ id }));

function onNavigation(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** With no `memory` the tasks come from a task handler, which takes a header for a login. */
export function Demo({ memory }: { memory: MemoryTaskService | undefined }): ReactNode {
  const taskId = useSyncExternalStore(onNavigation, idInAddress);
  const [user, setUser] = useState(new URLSearchParams(location.search).get('user') ?? 'ann');
  const [locale, setLocale] = useState('en');
  const service = useMemo(
    () => memory?.as(user) ?? createHttpTaskService({ headers: { 'x-demo-user': user } }),
    [memory, user],
  );
  const isDirty = useRef(false);
  const mayLeave = (): boolean => !isDirty.current || confirm('Leave without saving your changes?');

  return (
    <div className="demo">
      <header>
        <h1>human-task-form</h1>
        <label>
          User
          <select value={user} onChange={(event) => mayLeave() && setUser(event.target.value)}>
            {Object.entries(demoUsers).map(([id, { name }]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label>
          Language
          <select value={locale} onChange={(event) => setLocale(event.target.value)}>
            {Object.keys(languages).map((tag) => (
              <option key={tag} value={tag}>
                {new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}
              </option>
            ))}
          </select>
        </label>
      </header>
      <main>
        <div className="card">
          <TaskWorkspace
            {...{ service, registry, rules, locale, labels, taskId, hrefOf }}
            messages={languages[locale]}
            onTaskIdChange={navigate}
            onDirtyChange={(dirty) => (isDirty.current = dirty)}
          />
        </div>
        {taskId && <StoredXml key={`${user} ${taskId}`} service={service} taskId={taskId} />}
      </main>
    </div>
  );
}

function StoredXml({ service, taskId }: { service: TaskService; taskId: string }): ReactNode {
  const [xml, setXml] = useState<string>();
  const fetchXml = async (): Promise<void> => {
    const task = await service.getTask(taskId).catch(() => undefined);
    setXml(task?.payload ?? 'Nothing is stored yet.');
  };
  return (
    <section className="stored">
      <button type="button" onClick={() => void fetchXml()}>
        {xml ? 'Fetch the stored XML again' : 'Show the stored XML'}
      </button>
      {xml && <pre>{xml}</pre>}
    </section>
  );
}
