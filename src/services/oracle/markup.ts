import { escapeAttribute, replaceText, type Style } from '../../xml/escape.js';
import { textOf } from '../../xml/text.js';
import { childNamed, type XmlElement } from '../../xml/tree.js';

export const WORKFLOW = 'http://xmlns.oracle.com/bpel/workflow';

const STYLE: Style = { newline: '\n', asciiOnly: false };

type Attributes = Readonly<Record<string, string | number | boolean>>;

/** An element around markup. */
export function element(name: string, content: readonly string[], attributes?: Attributes): string {
  return `<${name}${attributeText(attributes ?? {})}>${content.join('')}</${name}>`;
}

/** An element around text, or nothing if there is no value. */
export function leaf(name: string, value: string | undefined, attributes?: Attributes): string {
  return value === undefined ? '' : element(name, [replaceText('', value, STYLE)], attributes);
}

/** The trimmed text at a path of local names. Oracle sends an empty element for "none". */
export function textAt(from: XmlElement | undefined, ...path: string[]): string | undefined {
  const found = path.reduce((parent, local) => parent && childNamed(parent, local), from);
  return (found && textOf(found).trim()) || undefined;
}

export function isTrue(text: string | undefined): boolean {
  return /^(?:true|1)$/i.test(text ?? '');
}

export function childrenNamed(parent: XmlElement | undefined, local: string): XmlElement[] {
  return parent?.children.filter((child) => child.local === local) ?? [];
}

function attributeText(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeAttribute(String(value), '"', STYLE)}"`)
    .join('');
}
