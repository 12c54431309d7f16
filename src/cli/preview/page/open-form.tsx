import { useEffect, useState, type ReactNode } from 'react';
import type { Payload } from '../../../payload/payload.js';
import { createHttpTaskService } from '../../../services/http/http-service.js';
import { HumanTaskForm } from '../../../task-view/human-task-form.js';
import { StartHeading } from '../../../task-view/start/start-heading.js';
import type { HumanTask } from '../../../task-view/use-human-task.js';
import type { Language, ListedForm } from '../state.js';
import { draftsFor } from './drafts.js';

export interface Sent {
  readonly payload: Payload;
  readonly outcome: string | undefined;
}

interface OpenFormProps {
  readonly form: ListedForm;
  readonly route: string;
  readonly language: Language | undefined;
  readonly onSent: (sent: Sent | undefined) => void;
}

export function OpenForm({ form, route, language, onSent }: OpenFormProps): ReactNode {
  const [service] = useState(() => createHttpTaskService({ baseUrl: `${route}/tasks` }));
  const [drafts] = useState(() => draftsFor(form.id));
  // A reload empties the page for a moment, which would lose the reader's place in it.
  const [minHeight] = useState(() => (scrollY > 0 ? scrollY + innerHeight : undefined));
  const header = form.isStart ? <StartHeading title={form.title} takesFocus={false} /> : undefined;
  const status = (view: HumanTask): ReactNode => (
    <>
      {view.regions.status}
      <Reporter view={view} onSent={onSent} />
    </>
  );
  return (
    <div className="htf-trial-form" style={{ minHeight }}>
      <HumanTaskForm
        {...{ ...language, service, drafts }}
        taskId={form.id}
        rules={form.rules}
        regions={{ header, status }}
      />
    </div>
  );
}

/** Hands the live payload out of the form, to the pane beside it. */
function Reporter({
  view: { payload, task },
  onSent,
}: { view: HumanTask } & Pick<OpenFormProps, 'onSent'>): null {
  const outcome = task?.outcome;
  useEffect(() => {
    onSent(payload && { payload, outcome });
    return () => onSent(undefined);
  }, [payload, outcome, onSent]);
  return null;
}
