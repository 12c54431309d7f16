import type { ReactNode } from 'react';
import { isEmail, isPhone, isWebLink } from '../../rules/conventions/formats.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { Basic } from '../surroundings.js';
import type { WidgetProps } from '../widget.js';

export function ContactInput(props: WidgetProps): ReactNode {
  const role = roleOf(props.item);
  // Not type="email": Chromium rewrites its domain, so that straße.de is read back as strasse.de.
  const hints =
    role === 'email'
      ? { inputMode: role, spellCheck: false as const }
      : { type: role === 'phone' ? ('tel' as const) : ('url' as const) };
  return (
    <Basic {...props} name="string" inputProps={{ ...props.inputProps, ...hints, dir: 'ltr' }} />
  );
}

/** A link only where the text is plainly a web address, an email address or a phone number. */
export function ContactView({ item, value }: WidgetProps): ReactNode {
  const [role, text] = [roleOf(item), value.trim()];
  const href =
    (role === 'email' &&
      isEmail(text) &&
      `mailto:${text.split('@').map(encodeURIComponent).join('@')}`) ||
    (role === 'phone' && isPhone(text) && `tel:${text.replace(/(?:x|ext).*|[^+\d]/gi, '')}`) ||
    (isWebLink(text) && text);
  if (!href) return value;
  return (
    <a href={href} dir="ltr" rel="noreferrer" target={isWebLink(href) ? '_blank' : undefined}>
      {text}
    </a>
  );
}
