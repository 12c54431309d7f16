import { Fragment, type ReactNode } from 'react';
import { Enclosure } from '../form/host/enclosure.js';
import { IN_A_TASK } from '../form/host/keep-apart.js';
import { REGIONS, type Region } from './regions/regions.js';
import { useHumanTask, type HumanTask, type HumanTaskOptions } from './use-human-task.js';

export interface HumanTaskFormProps extends HumanTaskOptions {
  /** `false` hides a region. Anything else replaces it; a function can wrap the usual one. */
  readonly regions?:
    Readonly<Partial<Record<Region, ReactNode | ((view: HumanTask) => ReactNode)>>> | undefined;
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
  const view = useHumanTask(options);
  const regions = { ...view.regions };
  for (const name of REGIONS) {
    const own = given?.[name];
    if (own === undefined || own === true) continue;
    regions[name] = <Fragment key={name}>{typeof own === 'function' ? own(view) : own}</Fragment>;
  }
  return (
    <Enclosure ours={IN_A_TASK}>
      <div {...view.rootProps}>
        {children ? children({ ...view, regions }) : REGIONS.map((name) => regions[name])}
      </div>
    </Enclosure>
  );
}
