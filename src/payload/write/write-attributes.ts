import { escapeAttribute, type Style } from '../../xml/escape.js';
import { sameName, XSI_NAMESPACE, type Name } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { holdsQNames } from '../../xsd/derivation.js';
import { attributesOf } from './arrange.js';
import type { ElementItem } from '../items/element-item.js';
import type { NamedItem } from '../items/named-item.js';
import { isInstruction } from '../binding/xsi.js';
import type { Prefixes } from './prefixes.js';

/** What an attribute must now say. Undefined takes it out. */
type Setting = readonly [name: Name, text: string | undefined];

/** The text between the element's name and the end of its attributes, changed only where it must. */
export function writeAttributes(element: ElementItem, prefixes: Prefixes, style: Style): string {
  const settings = settingsOf(element, prefixes);
  const { source } = element;
  const added = settings.flatMap(([name, text]) => {
    if (text === undefined || source?.attributes.some((each) => sameName(each, name))) return [];
    return ` ${prefixes.qualifyAttribute(name, element.scope)}="${escapeAttribute(text, '"', style)}"`;
  });
  return (source ? rewriteLoaded(source, settings, style) : '') + added.join('');
}

export function declareQNames(item: NamedItem, prefixes: Prefixes): void {
  if (!item.valueType || !holdsQNames(item.valueType) || item.text === item.loadedText) return;
  prefixes.declareUsedIn(item.text ?? '', item.scope);
}

function settingsOf(element: ElementItem, prefixes: Prefixes): Setting[] {
  const { xsdType, declaredType, initial, source } = element;
  const nilEdit = element.ruling.computed ? false : element.nilEdit;
  const settings = attributesOf(element)
    .filter((item) => item.written)
    .map((item): Setting => {
      declareQNames(item, prefixes);
      return [item.xmlName, item.text ?? ''];
    });
  if (!source || initial.replace || xsdType !== initial.type) {
    const name = xsdType === declaredType ? undefined : xsdType.name;
    settings.push([xsi('type'), name && prefixes.qualify(name, element.scope)]);
  }
  if (nilEdit !== undefined) settings.push([xsi('nil'), nilEdit ? 'true' : undefined]);
  return settings;
}

function rewriteLoaded(source: XmlElement, settings: Setting[], style: Style): string {
  const { text } = source.source;
  let result = '';
  let from = source.start + 1 + source.qualified.length;
  for (const attribute of source.attributes) {
    const setting = settings.find(([name]) => sameName(name, attribute));
    if (setting ? setting[1] === attribute.value : isInstruction(attribute)) continue;
    const quote = text.charAt(attribute.end - 1);
    result +=
      setting?.[1] === undefined
        ? text.slice(from, attribute.start)
        : text.slice(from, attribute.valueStart) +
          escapeAttribute(setting[1], quote, style) +
          quote;
    from = attribute.end;
  }
  return result + text.slice(from, source.attributesEnd);
}

function xsi(local: string): Name {
  return { namespace: XSI_NAMESPACE, local };
}
