import type { Root } from '../../../payload/open-payload.js';
import type { TaskDefinition } from '../../../task/task.js';
import { errorAt, lineAt, type DocumentError } from '../../../xml/document-error.js';
import { defaultLimits, withLimits, type Limits } from '../../../xml/limits.js';
import { readFile, resolveLocation, type Read } from '../../../xml/location.js';
import { describeName, expanded } from '../../../xml/names.js';
import { parseXml, wrongKindOfFile } from '../../../xml/parse.js';
import { collapse, textOf } from '../../../xml/text.js';
import { attributeOf, childNamed, type XmlElement } from '../../../xml/tree.js';
import { schemaRoot } from '../../../xsd/compile/read-files.js';
import { partsOf, tokenOf } from '../../../xsd/compile/schema-node.js';

/**
 * Reads an Oracle `.task` file, and the top of the payload schema that it names.
 *
 * @example
 * const definition = await readTaskDefinition('HumanTasks/Approve.task', { read });
 */
export async function readTaskDefinition(
  location: string,
  options: { readonly read: Read; readonly limits?: Partial<Limits> | undefined },
): Promise<TaskDefinition> {
  const limits = withLimits(defaultLimits, options.limits);
  const task = parseXml(await readFile(options.read, location), location, limits);
  if (task.local !== 'taskDefinition') {
    const reason = `The file is not a task definition. Its root element is ${describeName(task)}.`;
    throw wrongKindOfFile(task.source.text, location) ?? refuse(task, reason);
  }
  const name = collapse(textOf(required(task, 'name')));
  const configuration = required(task, 'workflowConfiguration');
  const payload = required(configuration, 'payload');
  const reference = attributeOf(payload, 'xmlSchemaDefinition');
  if (!reference) throw refuse(payload, '<payload> has no xmlSchemaDefinition attribute.');

  const schema = resolveLocation(reference, location);
  const askedAt = { location, line: lineAt(task.source, payload.start) };
  const xsd = schemaRoot(parseXml(await readFile(options.read, schema, askedAt), schema, limits));
  const process = processOf(task, name);
  const title = titleOf(task);
  const outcomes = required(configuration, 'outcomes').children.map((each) =>
    collapse(textOf(each)),
  );
  return {
    name,
    ...(process && { process }),
    ...(title && { title }),
    outcomes: [...new Set(outcomes)].filter(Boolean),
    schema,
    root: rootOf(xsd, name),
    readOnly: payload.children.filter(isReadOnly).map(pathOf),
  };
}

function refuse(element: XmlElement, reason: string): DocumentError {
  return errorAt(element.source, element.start, reason, 'definition');
}

function required(parent: XmlElement, local: string): XmlElement {
  const child = childNamed(parent, local);
  if (child) return child;
  throw refuse(parent, `<${parent.qualified}> has no <${local}>.`);
}

// An XPath title is worked out by the server, which sends the finished text with each task.
function titleOf(task: XmlElement): string | undefined {
  const title = childNamed(task, 'title');
  if (!title) return undefined;
  const text = collapse(textOf(childNamed(title, 'value') ?? title));
  if (attributeOf(title, 'type') !== 'XPATH') return text;
  return /^(?:string\()?\s*(["'])((?:(?!\1).)*)\1\s*\)?$/.exec(text)?.[2];
}

// `processId` is nearly always empty, but JDeveloper ends the namespace with project/task.
function processOf(task: XmlElement, name: string): string | undefined {
  const process = childNamed(task, 'process');
  const segments = (attributeOf(task, 'targetNamespace') ?? '').split('/').slice(3);
  const project = segments.at(-1) === name ? segments.at(-2) : undefined;
  return [process && attributeOf(process, 'processId'), project].find(Boolean);
}

// The type is preferred to a global element: at run time the root is always <payload>.
function rootOf(xsd: XmlElement, name: string): Root {
  const namespace = tokenOf(xsd, 'targetNamespace') ?? '';
  const namesOf = (kind: string): string[] =>
    partsOf(xsd, kind).flatMap((each) => tokenOf(each, 'name') ?? []);
  const [types, elements] = [namesOf('complexType'), namesOf('element')];
  const type =
    types.find((each) => each === `${name}PayloadType`) ??
    types.find((each) => /payloadType$/i.test(each));
  const element =
    elements.find((each) => /payload$/i.test(each)) ??
    (elements.length === 1 ? elements[0] : undefined);
  if (type === undefined && element) return { element: expanded({ namespace, local: element }) };
  const local = type ?? (types.length === 1 ? types[0] : undefined);
  if (local) return { type: expanded({ namespace, local }) };
  throw refuse(
    xsd,
    `The schema has no type "${name}PayloadType", nor anything else that is clearly the payload.`,
  );
}

function isReadOnly(parameter: XmlElement): boolean {
  return (
    parameter.local === 'messageAttribute' &&
    /^(?:false|0)$/.test(tokenOf(parameter, 'updatable') ?? '')
  );
}

// An ELEMENT parameter is in the payload under the element's own name, not the parameter's.
function pathOf(parameter: XmlElement): string {
  const isElement = tokenOf(parameter, 'attributeType') === 'ELEMENT';
  const name =
    (isElement ? tokenOf(parameter, 'type')?.replace(/^.*[:}]/, '') : undefined) ??
    tokenOf(parameter, 'name');
  if (name) return name;
  throw refuse(parameter, '<messageAttribute> has no name.');
}
