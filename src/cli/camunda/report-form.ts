import { openXml } from '../../payload/open-payload.js';
import { Judge } from '../../rules/judge.js';
import type { Variables } from '../../services/operaton/forms/fields/variables.js';
import type { FormSource } from '../../services/operaton/forms/source.js';
import { translateForm } from '../../services/operaton/forms/translate.js';
import { defaultLimits } from '../../xml/limits.js';
import { loadSchema } from '../../xsd/load-schema.js';
import { definitionFaults, type ListedFault } from '../find-faults.js';
import { listItems, type ListedItem } from '../list-items.js';

export interface FormReport {
  /** Whether the task can be filled in and completed. */
  readonly opens: boolean;
  readonly items: readonly ListedItem[];
  readonly faults: readonly ListedFault[];
}

const WAY_OUT = 'The task opens with no outcome, unless the host gives it a definition.';

export async function reportForm(
  source: FormSource | { readonly kind: 'scripted' },
  variables: Variables | undefined,
): Promise<FormReport> {
  if (source.kind === 'scripted') return notShown('formScripted', 'The form runs a script.');
  const options = { limits: defaultLimits, isPreview: !variables };
  const form = translateForm(source, variables ?? new Map(), options);
  const schema = await loadSchema('form.xsd', { read: () => Promise.resolve(form.schema) });
  const payload = openXml(schema, form.payload, { readOnly: form.readOnly, example: form.example });
  const judge = new Judge(payload, { rules: form.rules });
  const notices = form.notices.map(({ code, text }): ListedFault => ({
    severity: 'warning',
    code,
    message: text,
  }));
  const faults = [...notices, ...definitionFaults(judge, undefined)];
  return { opens: true, items: listItems(payload.root, true), faults };
}

export function notShown(code: string, cause: string): FormReport {
  return {
    opens: false,
    items: [],
    faults: [{ severity: 'notice', code, message: `${cause} ${WAY_OUT}` }],
  };
}
