import { useState, type ReactNode } from 'react';
import { plainCode } from '../../entry/read-contact.js';
import { roleOf, type Role } from '../../rules/conventions/roles.js';
import { builtOn } from '../framing.js';
import { Basic, useSurroundings } from '../surroundings.js';
import { useIsHydrated } from '../use-is-hydrated.js';
import { ValueText } from '../value-text.js';
import type { WidgetProps } from '../widget.js';
import { CodeInput } from './code-input.js';
import { nameOfCode, namedCountries, takesCodes } from './code-names.js';

const AUTOCOMPLETE: Readonly<Partial<Record<Role, string>>> = {
  street: 'address-line1',
  city: 'address-level2',
  state: 'address-level1',
  postalCode: 'postal-code',
};

export function AddressPart(props: WidgetProps): ReactNode {
  const { item, inputProps } = props;
  const role = roleOf(item);
  const line = role === 'street' ? /[23]$/.exec(item.name)?.[0] : undefined;
  const autoComplete = line ? `address-line${line}` : role && AUTOCOMPLETE[role];
  const hinted = { ...props, inputProps: { ...inputProps, autoComplete } };
  return role === 'postalCode' ? (
    <CodeInput {...hinted} read={plainCode} />
  ) : (
    <Basic {...hinted} name="string" />
  );
}
builtOn(['string'], AddressPart);

/** Stores the two-letter code. A process that has sent a name or a longer code keeps a text box. */
export function CountryInput(props: WidgetProps): ReactNode {
  const { value, options, accepts, inputProps } = props;
  const { locale } = useSurroundings().t;
  const isHydrated = useIsHydrated();
  const [usesCodes] = useState(() => takesCodes('region', value, accepts));
  if (!options && !usesCodes)
    return (
      <Basic
        {...props}
        name="string"
        inputProps={{ ...inputProps, autoComplete: 'country-name' }}
      />
    );
  return (
    <Basic
      {...props}
      name="enumeration"
      inputProps={{ ...inputProps, autoComplete: 'country' }}
      options={isHydrated ? namedCountries(options, locale) : (options ?? [])}
    />
  );
}
builtOn(['string', 'enumeration'], CountryInput);

export function CountryView({ value }: WidgetProps): ReactNode {
  return <ValueText>{nameOfCode('region', value.trim(), useSurroundings().t.locale)}</ValueText>;
}
