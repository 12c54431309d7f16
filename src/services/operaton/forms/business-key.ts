import { variableOf } from './html/control.js';
import type { FormSource } from './source.js';

export const LONGEST_BUSINESS_KEY = 255;

export interface KeyedSource {
  readonly source: FormSource;
  /** The field that holds the business key. As in Tasklist, it is no variable unless it says so. */
  readonly key: { readonly name: string; readonly isVariable: boolean } | undefined;
}

/** A start form in which a control for the business key is a field. `modelled` is the model's word. */
export function withBusinessKey(source: FormSource, modelled: string | undefined): KeyedSource {
  const controls =
    source.kind === 'html' ? source.parts.filter((part) => 'attributes' in part) : [];
  const control = controls.find(({ attributes }) => attributes.has('cam-business-key'));
  if (source.kind !== 'html' || !control) {
    const isVariable = source.kind !== 'fields';
    return { source, key: modelled === undefined ? undefined : { name: modelled, isVariable } };
  }
  const name = variableOf(control) ?? 'businessKey';
  const attributes = new Map([...control.attributes, ['cam-variable-name', name]]);
  const parts = source.parts.map((part) => (part === control ? { ...control, attributes } : part));
  const isVariable = controls.some((each) => variableOf(each) === name);
  return { source: { ...source, parts }, key: { name, isVariable } };
}
