import { HumanTaskForm } from 'human-task-form';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { createDemoService, demoTasks } from '../tasks/demo-tasks.js';

const service = createDemoService();

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function Workspace(): ReactNode {
  const taskId = useSyncExternalStore(onHashChange, () => location.hash.slice(1) || 'order');
  const [outcomes, setOutcomes] = useState<Record<string, string | undefined>>({});
  return (
    <div className="workspace">
      <nav aria-label="Tasks">
        <h1>human-task-form</h1>
        <p>Each form here is drawn from an XML Schema. None has UI code of its own.</p>
        {demoTasks.map(({ id, title, definition }) => (
          <a key={id} href={`#${id}`} aria-current={id === taskId ? 'page' : undefined}>
            <strong>{title}</strong>
            <span>{outcomes[id] ? 'Done' : String(definition.schema)}</span>
          </a>
        ))}
      </nav>
      <main>
        <div className="card">
          <HumanTaskForm
            taskId={taskId}
            service={service}
            onComplete={({ id, outcome }) => setOutcomes({ ...outcomes, [id]: outcome })}
          />
        </div>
        <StoredXml key={taskId} taskId={taskId} />
      </main>
    </div>
  );
}

function StoredXml({ taskId }: { taskId: string }): ReactNode {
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
