import { useEffect } from 'react';
import { shownForms, type ShownForm } from '../presentation/shown-forms.js';
import type { FormContextValue } from './form-context.js';

/** Lets a host's tests find the form's fields, wherever they are folded away. */
export function useShown({ controller, idPrefix, t, readOnly }: FormContextValue): void {
  useEffect(() => {
    const form: ShownForm = {
      idPrefix,
      root: controller.payload.root,
      locale: t.locale,
      readOnly,
      focus: (item) => controller.focus(item),
    };
    shownForms.add(form);
    return () => void shownForms.delete(form);
  }, [controller, idPrefix, t, readOnly]);
}
