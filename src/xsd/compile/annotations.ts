import { XML_NAMESPACE } from '../../xml/names.js';
import { collapse, deepTextOf } from '../../xml/text.js';
import { attributeOf, type XmlElement } from '../../xml/tree.js';
import type { Annotations } from '../model.js';
import { partsOf } from './schema-node.js';

const FORM_NAMESPACE = 'urn:human-task-form';
const KINDS = ['label', 'help', 'widget', 'width', 'hidden'] as const;

/** What `xs:appinfo` says comes first, and so wins over `xs:documentation`. */
export function annotationsOf(node: XmlElement): Annotations {
  const parts = partsOf(node, 'annotation');
  if (parts.length === 0) return [];
  const settings = parts.flatMap((each) => partsOf(each, 'appinfo')).flatMap(settingsIn);
  const prose = parts.flatMap((each) => partsOf(each, 'documentation')).map(proseIn);
  return [...settings, ...prose].filter(({ text }) => text !== '');
}

function settingsIn(appinfo: XmlElement): Annotations {
  return appinfo.children.flatMap((child): Annotations => {
    const language = languageOf(child) || languageOf(appinfo);
    if (child.local === 'label')
      return [{ kind: 'label', language, text: collapse(deepTextOf(child)) }];
    if (child.namespace !== FORM_NAMESPACE) return [];
    return KINDS.map((kind) => ({
      kind,
      language,
      text: collapse(attributeOf(child, kind) ?? ''),
    }));
  });
}

// ISO 20022 gives an element's full name as documentation with the source "Name". UBL and other
// UN/CEFACT schemas fill the documentation with metadata, of which only the definition is prose.
function proseIn(documentation: XmlElement): Annotations[number] {
  const { children } = documentation;
  const inside = [...children, ...children.flatMap((child) => child.children)];
  const prose = inside.find((each) => each.local === 'Definition') ?? documentation;
  const kind = attributeOf(documentation, 'source') === 'Name' ? 'label' : 'help';
  return { kind, language: languageOf(documentation), text: collapse(deepTextOf(prose)) };
}

function languageOf(node: XmlElement): string {
  return attributeOf(node, 'lang', XML_NAMESPACE) ?? '';
}
