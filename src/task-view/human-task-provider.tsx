import { useContext, type ReactNode } from 'react';
import { sharedContext } from '../components/shared-context.js';
import { mergeSettings, SettingsContext, type FormSettings } from '../form/form-settings.js';
import type { TaskService } from '../task/task-service.js';

export interface HumanTaskProviderProps extends FormSettings {
  readonly service?: TaskService | undefined;
  readonly children?: ReactNode;
}

export const ServiceContext = sharedContext<TaskService | undefined>('service', undefined);

/**
 * Gives every form below it a service and settings. A prop on a form wins, and so does a nearer
 * provider.
 *
 * @example
 * <HumanTaskProvider service={service} registry={registry} locale="de-DE">
 *   <App />
 * </HumanTaskProvider>
 */
export function HumanTaskProvider(props: HumanTaskProviderProps): ReactNode {
  const outerService = useContext(ServiceContext);
  const settings = mergeSettings(useContext(SettingsContext), props);
  return (
    <ServiceContext.Provider value={props.service ?? outerService}>
      <SettingsContext.Provider value={settings}>{props.children}</SettingsContext.Provider>
    </ServiceContext.Provider>
  );
}
