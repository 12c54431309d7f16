import { HumanTaskForm } from 'human-task-form';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { createDemoService, demoTasks } from '../tasks/demo-tasks.js';
import { registry, rules } from '../tasks/demo-host.js';
import { labels, languages } from '../tasks/demo-languages.js';

const service = createDemoService();

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function Workspace(): ReactNode {
  const taskId = useSyncExternalStore(onHashChange, () => location.hash.slice(1) || 'order');
  const [outcomes, setOutcomes] = useState<Record<string, string | undefined>>({});
  const [locale, setLocale] = useState('en');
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
        <label>
          Language{' '}
          <select value={locale} onChange={(event) => setLocale(event.target.value)}>
            {Object.keys(languages).map((tag) => (
              <option key={tag} value={tag}>
                {new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}
              </option>
            ))}
          </select>
        </label>
      </nav>
      <main>
        <div className="card">
          <HumanTaskForm
            taskId={taskId}
            service={service}
            registry={registry}
            rules={rules}
            locale={locale}
            messages={languages[locale]}
            labels={labels}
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
