import { Fragment, type ReactNode } from 'react';
import { ComponentScope } from '../components/component-set.js';
import { Enclosure } from '../form/host/enclosure.js';
import { IN_A_TASK } from '../form/host/keep-apart.js';
import { Desk } from './regions/desk.js';
import { REGIONS, type Region } from './regions/regions.js';
import { useTaskPage, type HumanTask, type HumanTaskOptions } from './use-human-task.js';

export interface HumanTaskFormProps extends HumanTaskOptions {
  /** `false` hides a region. Anything else replaces it; a function can wrap the usual one. */
  readonly regions?:
    | Readonly<Partial<Record<Region | 'chain', ReactNode | ((view: HumanTask) => ReactNode)>>>
    | undefined;
  /** Arranges the regions in your own way. */
  readonly children?: ((view: HumanTask) => ReactNode) | undefined;
}

/**
 * Fetches a human task and shows it as a form built from its payload's XML Schema.
 *
 * @example
 * <HumanTaskForm taskId="200417" onComplete={() => navigate('/inbox')} />
 */
export function HumanTaskForm({
  regions: given,
  children,
  ...options
}: HumanTaskFormProps): ReactNode {
  const { view, components, dialogs } = useTaskPage(options);
  const regions = { ...view.regions };
  for (const name of [...REGIONS, 'chain'] as const) {
    const own = given?.[name];
    if (own === undefined || own === true) continue;
    regions[name] = <Fragment key={name}>{typeof own === 'function' ? own(view) : own}</Fragment>;
  }
  return (
    <ComponentScope components={components}>
      <Enclosure ours={IN_A_TASK}>
        <div {...view.rootProps}>
          {children ? (
            children({ ...view, regions })
          ) : (
            <>
              {regions.header}
              {regions.status}
              <Desk
                form={regions.payload}
                records={[regions.attachments, regions.comments, regions.chain, regions.history]}
              />
              {regions.actions}
            </>
          )}
          {dialogs}
        </div>
      </Enclosure>
    </ComponentScope>
  );
}
