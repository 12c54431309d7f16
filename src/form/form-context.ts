import { useContext, useSyncExternalStore, type ReactNode } from 'react';
import { sharedContext } from '../components/shared-context.js';
import type { Item } from '../payload/items/item.js';
import type { Plan, PlanNode } from '../presentation/plan.js';
import type { Surroundings } from '../widgets/surroundings.js';
import type { FormController } from './form-controller.js';

export interface FormContextValue extends Surroundings {
  readonly controller: FormController;
  readonly plan: Plan;
  /** Draws any node of the plan. Views reach each other through this alone. */
  readonly draw: (node: PlanNode) => ReactNode;
  /** The level of the outermost headings. */
  readonly topLevel: number;
  /** The whole form can only be read. */
  readonly readOnly: boolean;
  /** Makes ids and radio names unique among the forms of one page. */
  readonly idPrefix: string;
  readonly leave: (item: Item) => void;
}

export const FormContext = sharedContext<FormContextValue | undefined>('form', undefined);

export function useFormContext(): FormContextValue {
  const context = useContext(FormContext);
  if (!context) throw new Error('An item can only be drawn inside the form that it belongs to.');
  return context;
}

/** Redraws the caller whenever the errors, the dirty flag or the state of a submit change. */
export function useFormChanges({ fields }: FormController): void {
  const snapshot = (): number => fields.revision;
  useSyncExternalStore(fields.changes.subscribe, snapshot, snapshot);
}
