import { latinDigits } from '../i18n/digits.js';
import { cleanCode, halfWidth } from './clean.js';

/** An address without what a mail program copies along with it: `mailto:`, or a name before it. */
export function readEmail(text: string): string {
  const clean = halfWidth(cleanCode(text));
  const named = /^[^<>@]*<([^<>]+)>[;,]?$/.exec(clean)?.[1];
  return (named ?? clean).replace(/^mailto:([^?]*).*$/i, '$1').trim();
}

export function readPhone(text: string): string {
  return plainCode(text).replace(/^tel:/i, '');
}

export function readLink(text: string): string {
  return cleanCode(text).replace(/^<([^<>]+)>$/, '$1');
}

/** An account number, a postal code or the like, in the plain digits and hyphens that programs know. */
export function plainCode(text: string): string {
  return latinDigits(halfWidth(cleanCode(text))).replace(/[\p{Pd}\u2212]|(?<=\d)ー/gu, '-');
}
