import type { Limits } from '../../../xml/limits.js';
import { readCamundaForm, type CamundaForm } from './camunda/read-camunda-form.js';
import { readHtmlForm, type HtmlForm } from './html/read-html-form.js';
import { checkSize } from './model-tree.js';

/** Throws a `DocumentError` that names the file and the cause. */
export function readForm(
  format: 'camunda-form' | 'html',
  content: string | Uint8Array,
  location: string,
  limits: Limits,
): CamundaForm | HtmlForm | { readonly kind: 'scripted' } {
  checkSize(content, location, limits);
  return format === 'html'
    ? readHtmlForm(content, location, limits)
    : readCamundaForm(content, location);
}
