import { openDocument, type OpenPayloadOptions } from '../payload/open-payload.js';
import type { Schema } from '../xsd/schema.js';
import { FormController } from './form-controller.js';

export type OpenedForm =
  | { readonly controller: FormController }
  | { readonly controller?: undefined; readonly error: unknown };

export function openForm(
  schema: Schema,
  xml: string | Uint8Array | undefined,
  options: OpenPayloadOptions,
): OpenedForm {
  try {
    // Engines and hosts alike send an empty string for "no payload yet".
    const isEmpty = typeof xml === 'string' && xml.trim() === '';
    return {
      controller: new FormController(openDocument(schema, isEmpty ? undefined : xml, options)),
    };
  } catch (error) {
    return { error };
  }
}
