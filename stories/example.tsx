import { PayloadForm, type PayloadFormProps } from 'human-task-form';
import { loadSchema, type Schema } from 'human-task-form/core';
import { useEffect, useState, type ReactNode } from 'react';

export interface ExampleProps extends Omit<PayloadFormProps, 'schema'> {
  /** The XSD particles of the root element, with the XSD namespace as `xs`. */
  readonly elements: string;
  /** Global XSD types that the elements use. */
  readonly types?: string;
}

/** A form for a fragment of XSD, with the XML that it writes. */
export function Example({ elements, types = '', ...props }: ExampleProps): ReactNode {
  const [loaded, setLoaded] = useState<Schema | Error>();
  const [xml, setXml] = useState<string>();
  useEffect(() => {
    const text = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${types}
      <xs:element name="example"><xs:complexType><xs:sequence>${elements}</xs:sequence></xs:complexType></xs:element>
    </xs:schema>`;
    loadSchema('example.xsd', { read: () => Promise.resolve(text) }).then(setLoaded, setLoaded);
  }, [elements, types]);
  if (!loaded || loaded instanceof Error) return loaded?.message;
  return (
    <div style={{ maxWidth: '60rem', fontFamily: 'system-ui, sans-serif' }}>
      <PayloadForm
        {...props}
        schema={loaded}
        root={{ element: 'example' }}
        onChange={(payload) => setXml(payload.toXml())}
        onSubmit={setXml}
      />
      <pre style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{xml}</pre>
    </div>
  );
}

/** `elementsOf({ age: 'xs:int', 'note?': 'xs:string' })`; a name that ends in `*` repeats. */
export function elementsOf(types: Readonly<Record<string, string>>): string {
  const occurs = (name: string): string =>
    name.endsWith('?') ? ' minOccurs="0"' : name.endsWith('*') ? ' maxOccurs="unbounded"' : '';
  return Object.entries(types)
    .map(
      ([name, type]) =>
        `<xs:element name="${name.replace(/[?*]$/, '')}" type="${type}"${occurs(name)}/>`,
    )
    .join('\n');
}

export function groupType(name: string, types: Readonly<Record<string, string>>): string {
  return `<xs:complexType name="${name}"><xs:sequence>${elementsOf(types)}</xs:sequence></xs:complexType>`;
}

export function textType(name: string, ...options: string[]): string {
  const facets = options.map((value) => `<xs:enumeration value="${value}"/>`).join('');
  return `<xs:simpleType name="${name}"><xs:restriction base="xs:string">${facets}</xs:restriction></xs:simpleType>`;
}
