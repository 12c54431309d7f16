import type { CamundaForm } from './camunda/read-camunda-form.js';
import type { PlainType } from './fields/field.js';
import type { DeclaredField } from './form-data.js';
import type { TestedVariable } from './gateways.js';
import type { HtmlForm } from './html/read-html-form.js';

/** A form as it was read, before it meets a task's variables. */
export type FormSource =
  | { readonly kind: 'none'; readonly tested: readonly TestedVariable[] }
  | { readonly kind: 'listed'; readonly variables: Readonly<Record<string, PlainType>> }
  | { readonly kind: 'fields'; readonly fields: readonly DeclaredField[] }
  | CamundaForm
  | HtmlForm;
