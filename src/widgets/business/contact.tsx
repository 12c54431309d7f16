import type { ReactNode } from 'react';
import { readEmail, readLink, readPhone } from '../../entry/read-contact.js';
import { isEmail, isPhone, isWebLink } from '../../rules/conventions/formats.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { builtOn } from '../framing.js';
import { ValueText } from '../value-text.js';
import type { WidgetProps } from '../widget.js';
import { CodeInput } from './code-input.js';

export function ContactInput(props: WidgetProps): ReactNode {
  const role = roleOf(props.item);
  // Not type="email": Chromium rewrites its domain, so that straße.de is read back as strasse.de.
  const hints =
    role === 'email'
      ? { inputMode: role, spellCheck: false as const }
      : { type: role === 'phone' ? ('tel' as const) : ('url' as const) };
  const read = role === 'email' ? readEmail : role === 'phone' ? readPhone : readLink;
  return (
    <CodeInput {...props} read={read} inputProps={{ ...props.inputProps, ...hints, dir: 'ltr' }} />
  );
}
builtOn(['string'], ContactInput);

/** A link only where the text is plainly a web address, an email address or a phone number. */
export function ContactView({ item, value }: WidgetProps): ReactNode {
  const [role, text] = [roleOf(item), value.trim()];
  const href =
    (role === 'email' &&
      isEmail(text) &&
      `mailto:${text.split('@').map(encodeURIComponent).join('@')}`) ||
    (role === 'phone' && isPhone(text) && `tel:${text.replace(/(?:x|ext).*|[^+\d]/gi, '')}`) ||
    (isWebLink(text) && text);
  if (!href) return <ValueText>{value}</ValueText>;
  return (
    <a
      href={href}
      dir="ltr"
      translate="no"
      rel="noreferrer"
      target={isWebLink(href) ? '_blank' : undefined}
    >
      {text}
    </a>
  );
}
