import { withBusinessKey } from '../../services/operaton/forms/business-key.js';
import type { ModelledStep } from '../../services/operaton/forms/model.js';
import { readForm } from '../../services/operaton/forms/read-form.js';
import type { FormSource } from '../../services/operaton/forms/source.js';
import { defaultLimits } from '../../xml/limits.js';
import { readFile, resolveLocation, type Read } from '../../xml/location.js';
import type { Options } from '../command-line.js';
import { readerFor } from '../read-files.js';
import { fileOfKey, fileOfReference } from './find-forms.js';

export type StepForm =
  | FormSource
  | { readonly kind: 'scripted' }
  | { readonly kind: 'external' }
  | { readonly kind: 'expression' }
  | { readonly kind: 'definition'; readonly file: string };

export function isForPeople({ element, form, source }: ModelledStep): boolean {
  return element === 'userTask' || form.kind !== 'model' || source.kind !== 'none';
}

/** Finds a step's form near its model. Throws a `DocumentError` for one that is missing or malformed. */
export async function formOf(
  { form, source, opening }: ModelledStep,
  model: string,
  options: Options,
  read: Read = readerFor(options),
): Promise<StepForm> {
  switch (form.kind) {
    case 'model':
      return source;
    case 'external':
    case 'expression':
      return { kind: form.kind };
    case 'definition':
      return { kind: 'definition', file: resolveLocation(form.path, model) };
    default: {
      if (form.kind === 'reference' && /[$#]\{/.test(form.ref)) return { kind: 'expression' };
      const isFile = form.kind === 'file';
      const file = isFile
        ? await fileOfKey(form, model, options)
        : await fileOfReference(form.ref, model);
      const content = await readFile(read, file);
      const found = readForm(isFile ? form.format : 'camunda-form', content, file, defaultLimits);
      if (!opening || found.kind === 'scripted') return found;
      return withBusinessKey(found, opening.businessKey).source;
    }
  }
}

/** Where its form is, in words. */
export function describe({ form, source }: ModelledStep): string {
  if (form.kind === 'reference') return `the Camunda form ${form.ref}`;
  if (form.kind !== 'model') return form.key;
  return source.kind === 'none' ? 'no form, so it shows its variables' : 'form fields';
}
