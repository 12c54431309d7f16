import { createContext, useContext } from 'react';
import type { Item } from '../payload/items/item.js';
import type { Registry } from '../widgets/registry.js';
import type { Wording } from '../widgets/wording.js';
import type { FormController } from './form-controller.js';

export interface FormContextValue extends Wording {
  readonly controller: FormController;
  readonly registry: Registry;
  /** The whole form can only be read. */
  readonly readOnly: boolean;
  /** Makes ids and radio names unique among the forms of one page. */
  readonly idPrefix: string;
  readonly leave: (item: Item) => void;
}

export const FormContext = createContext<FormContextValue | undefined>(undefined);

export function useFormContext(): FormContextValue {
  const context = useContext(FormContext);
  if (!context) throw new Error('An item can only be drawn inside the form that it belongs to.');
  return context;
}
