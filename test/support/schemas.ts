import { loadSchema, openPayload } from 'human-task-form/core';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}\n</xs:schema>`;

export const el = (name, type = 'xs:string', attributes = '') =>
  type.startsWith('<')
    ? `<xs:element name="${name}" ${attributes}>${type}</xs:element>`
    : `<xs:element name="${name}" type="${type}" ${attributes}/>`;

export const attr = (name, type = 'xs:string', attributes = '') =>
  `<xs:attribute name="${name}" type="${type}" ${attributes}/>`;

export const complex = (particles, attributes = '', name = '') =>
  `<xs:complexType ${name && `name="${name}"`}><xs:sequence>${particles}</xs:sequence>${attributes}</xs:complexType>`;

export const restriction = (base, facets = {}, name = '') =>
  `<xs:simpleType ${name && `name="${name}"`}><xs:restriction base="${base}">${Object.entries(
    facets,
  )
    .flatMap(([facet, values]) => [values].flat().map((value) => `<xs:${facet} value="${value}"/>`))
    .join('')}</xs:restriction></xs:simpleType>`;

export const extension = (name, base, particles) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}"><xs:sequence>${particles}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`;

export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'minOccurs="0" maxOccurs="unbounded"';

export const reader = (files) => async (location) => {
  if (!(location in files)) throw new Error('no such file');
  return files[location];
};

export const load = (text, options = {}) =>
  loadSchema('main.xsd', { read: reader({ 'main.xsd': text }), ...options });

/** The text of a schema whose root element `r` is a sequence of `particles`. */
export const rootXsd = (particles, { attributes = '', globals = '' } = {}) =>
  xsd(el('r', complex(particles, attributes)) + globals);

export const schemaOf = (particles, extras?) => load(rootXsd(particles, extras));

export const open = async (particles, xml?, extras?) =>
  openPayload(await schemaOf(particles, extras), xml, { root: { element: 'r' }, ...extras });

export const faultsOf = (payload) => payload.validate().map(({ path, code }) => `${path} ${code}`);

/** Without the declaration and the indentation that a new document gets. */
export const compact = (xml) => xml.replace(/<\?xml.*?>/, '').replace(/(?<=^|>)\n\s*(?=<|$)/g, '');
