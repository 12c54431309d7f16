import { expanded, NCNAME, type Name } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import type { IdentityConstraint, NodePath } from '../model.js';
import { partsOf, referenceIn, requiredToken, schemaError } from './schema-node.js';
import type { Site } from './types.js';

const STEP = new RegExp(`^(@|attribute::|child::)?(?:(${NCNAME}):)?(\\*|${NCNAME})$`, 'u');

export function compileConstraint(
  { compilation, within }: Site,
  node: XmlElement,
): IdentityConstraint {
  const { document } = within;
  const kind = node.local as IdentityConstraint['kind'];
  const name = expanded({ namespace: document.namespace, local: requiredToken(node, 'name') });
  const [selector] = partsOf(node, 'selector');
  const fields = partsOf(node, 'field');
  if (!selector || fields.length === 0) {
    throw schemaError(node, `<${node.qualified}> needs a selector and a field.`);
  }

  const reference = kind === 'keyref' ? requiredToken(node, 'refer') : undefined;
  const refer = reference && expanded(referenceIn(node, reference, document));
  if (!refer) compilation.constraintNames.add(name);
  compilation.lastChecks.push(() => {
    if (!refer || compilation.constraintNames.has(refer)) return;
    throw schemaError(node, `The key "${reference}" is not defined.`);
  });
  return { kind, name, refer, selector: pathsOf(selector), fields: fields.map(pathsOf) };
}

function pathsOf(node: XmlElement): NodePath[] {
  const xpath = requiredToken(node, 'xpath');
  const refuse = (): Error => schemaError(node, `XSD does not allow the XPath "${xpath}" here.`);
  return xpath
    .replaceAll(' ', '')
    .split('|')
    .map((path) => {
      const anyDepth = path.startsWith('.//');
      const steps: Partial<Name>[] = [];
      let attribute: Partial<Name> | undefined;
      for (const step of path.slice(anyDepth ? 3 : 0).split('/')) {
        if (step === '.') continue;
        const [, axis = 'child::', prefix, local] = STEP.exec(step) ?? [];
        const namespace = prefix ? node.scope.get(prefix) : '';
        if (local === undefined || namespace === undefined || attribute) throw refuse();
        const test = local === '*' ? (prefix ? { namespace } : {}) : { namespace, local };
        if (axis === 'child::') steps.push(test);
        else attribute = test;
      }
      return { anyDepth, steps, ...(attribute && { attribute }) };
    });
}
