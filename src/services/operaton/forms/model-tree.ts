import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { decodeBytes } from '../../../xml/decode.js';
import { DocumentError, messageOf } from '../../../xml/document-error.js';
import { pastLimit, type Limits } from '../../../xml/limits.js';
import { wrongKindOfFile } from '../../../xml/parse.js';

/** An element of a BPMN model. Names have no prefixes, since each engine has a namespace of its own. */
export type ModelNode = Readonly<Record<string, unknown>>;

export function checkSize(content: string | Uint8Array, location: string, limits: Limits): void {
  if (content.length <= limits.maxSize) return;
  const reason = pastLimit('The file is larger', 'maxSize', limits);
  throw new DocumentError('limit', reason, { location });
}

export function parseModel(
  content: string | Uint8Array,
  location: string,
  limits: Limits,
): { readonly text: string; readonly root: ModelNode } {
  checkSize(content, location, limits);
  const text = typeof content === 'string' ? content : decodeBytes(content, location);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { msg, line } = verdict.err;
    throw wrongKindOfFile(text, location) ?? new DocumentError('syntax', msg, { location, line });
  }
  const parser = new XMLParser({
    ...{ ignoreAttributes: false, attributeNamePrefix: '@', removeNSPrefix: true },
    ...{ parseTagValue: false, htmlEntities: true, maxNestedTags: limits.maxDepth },
    alwaysCreateTextNode: true,
  });
  try {
    return { text, root: parser.parse(text) as ModelNode };
  } catch (error) {
    throw new DocumentError('syntax', messageOf(error), { location });
  }
}

/** The elements at a path of names. The parser gives one as an object, and several as an array. */
export function childrenOf(node: ModelNode, ...path: readonly string[]): ModelNode[] {
  return path.reduce(
    (nodes, name) =>
      nodes
        .flatMap((each) => each[name])
        .filter((each): each is ModelNode => typeof each === 'object' && each !== null),
    [node],
  );
}

/** Each child element with its name. */
export function elementsIn(node: ModelNode): [string, ModelNode][] {
  return Object.keys(node).flatMap((name) =>
    childrenOf(node, name).map((child): [string, ModelNode] => [name, child]),
  );
}

export function attribute(node: ModelNode, name: string): string | undefined {
  const value = node[`@${name}`];
  return typeof value === 'string' ? value : undefined;
}

export function textIn(node: ModelNode): string {
  const text = node['#text'];
  return typeof text === 'string' ? text : '';
}
