import { useEffect, useRef, useState, type ReactNode } from 'react';
import { ComponentScope } from '../../components/component-set.js';
import { useSettings, type FormSettings } from '../../form/form-settings.js';
import { Enclosure } from '../../form/host/enclosure.js';
import type { StartedProcess } from '../../task/start.js';
import type { TaskService } from '../../task/task-service.js';
import { scopeOf, useService } from '../service-scope.js';
import type { HumanTaskOptions } from '../use-human-task.js';
import { keepPressesSingle } from '../workspace/single-press.js';
import { ProcessList } from './process-list.js';
import { RequestPage } from './request-page.js';
import { StartHeading } from './start-heading.js';

export interface StartFormProps
  extends
    FormSettings,
    Pick<HumanTaskOptions, 'service' | 'drafts' | 'onDirtyChange' | 'beforeOutcome'> {
  /** With none, the user chooses among the processes that they may start. */
  readonly process?: string | undefined;
  /** Called once for each process that is started. The form then shows its confirmation. */
  readonly onStart?: ((started: StartedProcess) => void) | undefined;
  /** Puts a button in the confirmation, if the user may open the first task. */
  readonly onOpenTask?: ((taskId: string) => void) | undefined;
}

/**
 * The form that starts a process, or the list of those that the user may start.
 *
 * @example
 * <StartForm process="purchasing" onStart={({ id }) => console.log(id)} />
 */
export function StartForm(props: StartFormProps): ReactNode {
  const service = useService(props.service);
  const { user } = useSettings(props);
  const key = JSON.stringify([scopeOf(service).key, user?.id, props.process]);
  const root = useRef<HTMLDivElement>(null);
  // A double click must neither send the request that it has opened, nor dismiss its confirmation.
  useEffect(() => keepPressesSingle(root.current, () => sceneIn(root.current)), []);
  return (
    <div ref={root} className="htf-start-steps">
      <Steps key={key} {...props} service={service} />
    </div>
  );
}

function sceneIn(root: Element | null): unknown {
  return root?.querySelector('[data-region="started"]') ?? root?.firstElementChild;
}

function Steps(props: StartFormProps & { readonly service: TaskService }): ReactNode {
  const { t, components, language } = useSettings(props);
  const [{ process, steps }, setPlace] = useState({ process: props.process, steps: 0 });
  const goTo = (next: string | undefined): void => setPlace({ process: next, steps: steps + 1 });
  const takesFocus = steps > 0;
  if (process !== undefined) {
    const startOver = (): void => goTo(props.process);
    return (
      <RequestPage
        key={steps}
        {...props}
        {...{ process, takesFocus }}
        onBack={props.process === undefined ? startOver : undefined}
        onAnother={startOver}
      />
    );
  }
  return (
    <ComponentScope components={components}>
      <Enclosure>
        <div className="htf htf-start" {...language}>
          <StartHeading title={t('newRequest')} takesFocus={takesFocus} />
          <ProcessList service={props.service} t={t} onChoose={goTo} />
        </div>
      </Enclosure>
    </ComponentScope>
  );
}
