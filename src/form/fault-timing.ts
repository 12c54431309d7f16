import type { Fault } from '../payload/faults/fault.js';
import { isNumeric } from '../xsd/derivation.js';

/** Faults that depend on other items, so that only a check of the whole payload can clear them. */
const FAR_REACHING = new Set([
  'duplicate',
  'reference',
  'key',
  'content',
  'misplaced',
  'unexpected',
  'abstractType',
  'unknownType',
  'nil',
]);

/** Faults that typing on may mend, and that therefore wait until the person leaves the field. */
const PREMATURE = new Set([
  'required',
  'minLength',
  'pattern',
  'minimum',
  'enumeration',
  'convention',
  'rule',
  'fixed',
]);

export function isFarReaching({ code, item, submitReads }: Fault): boolean {
  if (submitReads) return false;
  return (
    FAR_REACHING.has(code) || (code === 'required' && (item.kind !== 'value' || !item.required))
  );
}

export function isPremature(fault: Fault): boolean {
  if (fault.code !== 'type') return PREMATURE.has(fault.code);
  return (
    !isNumeric(fault.type) ||
    /^[+-]?(?:\.|[\d.]+[eE][+-]?|I|IN|N|Na)?$/.test(fault.item.value ?? '')
  );
}

/** What is merely not filled in yet. That is no news until the person tries to finish. */
export function isUnfilled({ code }: Fault): boolean {
  return ['required', 'blank', 'choice', 'minOccurs', 'abstractType'].includes(code);
}
