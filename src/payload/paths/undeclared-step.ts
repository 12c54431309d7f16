import { NCNAME, XML_NAMESPACE, type Name } from '../../xml/names.js';
import { lineageOf } from '../../xsd/derivation.js';
import type { Type } from '../../xsd/model.js';
import { allowsNamespace } from '../../xsd/wildcard.js';
import type { ElementItem } from '../items/element-item.js';
import { declaredIn } from './naming.js';
import { writableTypes } from '../binding/xsi.js';

const ATTRIBUTE_STEP = new RegExp(`^@(?!xmlns$)(${NCNAME})$`, 'u');

/** The type that adds this step to the element's own, provided that there is no rival to it. */
export function extensionWith(element: ElementItem, step: string): Type | undefined {
  const { declaration, state, source, xsdType } = element;
  const types = writableTypes(declaration, state.settings.schema, source).filter(
    (type) => lineageOf(type).includes(xsdType) && new Map(declaredIn(type)).has(step),
  );
  return types.find((type) => types.every((each) => lineageOf(each).includes(type)));
}

/**
 * The name under which `anyAttribute` lets this step in. A path has no namespaces, so that must
 * follow from the schema. `xml:id` and its like come last, since every schema has them.
 */
export function wildcardAttribute(element: ElementItem, step: string): Name | undefined {
  const wildcard = element.content.anyAttribute;
  const local = ATTRIBUTE_STEP.exec(step)?.[1];
  if (!wildcard || !local) return undefined;
  const globals = [...element.state.settings.schema.attributes.values()].flatMap(({ name }) =>
    name.local === local ? name.namespace : [],
  );
  const isOpen = wildcard.process !== 'strict';
  const [namespace, rival] =
    [
      globals.filter((each) => each !== XML_NAMESPACE),
      isOpen ? [''] : [],
      globals,
      isOpen ? wildcard.namespaces : [],
    ]
      .map((options) => options.filter((each) => allowsNamespace(wildcard, each)))
      .find((options) => options.length > 0) ?? [];
  return namespace === undefined || rival !== undefined ? undefined : { namespace, local };
}
