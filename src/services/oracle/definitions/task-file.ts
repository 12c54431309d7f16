import type { TaskDefinition } from '../../../task/task.js';
import { errorAt, lineAt, type DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { resolveLocation } from '../../../xml/location.js';
import { describeName } from '../../../xml/names.js';
import { parseXml, wrongKindOfFile } from '../../../xml/parse.js';
import { collapse, textOf } from '../../../xml/text.js';
import { attributeOf, childNamed, type XmlElement } from '../../../xml/tree.js';
import { tokenOf } from '../../../xsd/compile/schema-node.js';
import { childrenNamed, textAt } from '../markup.js';
import { readAccessRules, type FileAccess } from './access-rules.js';
import type { BundleName } from './bundles.js';

export interface Flags {
  /** Acting on a group's task claims it. */
  readonly autoClaim: boolean;
  readonly needsPassword: boolean;
  readonly needsSignature: boolean;
}

/** All that a `.task` file says, without the files that it names. */
export interface TaskFile {
  readonly definition: TaskDefinition & { readonly schema: string };
  /** Where the schema is named. */
  readonly askedAt: { location: string; line: number };
  /** The names of the payload's children. */
  readonly parameters: readonly string[];
  readonly access: FileAccess;
  readonly bundle: BundleName | undefined;
  /** The bundle's keys that the title is made from. */
  readonly titleKeys: readonly string[];
  readonly flags: Flags;
}

const BUNDLE_STRING = /getTaskResourceBundleString\([^,]*,\s*(["'])(.+?)\1/g;

export function parseTaskFile(
  content: string | Uint8Array,
  location: string,
  limits: Limits,
): TaskFile {
  const task = parseXml(content, location, limits);
  if (task.local !== 'taskDefinition') {
    const reason = `The file is not a task definition. Its root element is ${describeName(task)}.`;
    throw wrongKindOfFile(task.source.text, location) ?? refuse(task, reason);
  }
  const name = collapse(textOf(required(task, 'name')));
  const configuration = required(task, 'workflowConfiguration');
  const payload = required(configuration, 'payload');
  const reference = attributeOf(payload, 'xmlSchemaDefinition');
  if (!reference) throw refuse(payload, '<payload> has no xmlSchemaDefinition attribute.');

  const process = processOf(task, name);
  const title = titleOf(task);
  const outcomes = required(configuration, 'outcomes').children.map((each) =>
    collapse(textOf(each)),
  );
  const parameters = new Map(
    childrenNamed(payload, 'messageAttribute').flatMap((each) => {
      const own = tokenOf(each, 'name');
      return own ? [[own, pathOf(each)] as const] : [];
    }),
  );
  const access = readAccessRules([task, configuration], parameters);
  const titleText = textAt(task, 'title', 'value') ?? '';
  return {
    definition: {
      name,
      ...(process && { process }),
      ...(title && { title }),
      outcomes: [...new Set(outcomes)].filter(Boolean),
      schema: resolveLocation(reference, location),
      readOnly: payload.children.filter(isReadOnly).map(pathOf),
      ...(access.kind === 'read' && { access: access.rules }),
    },
    askedAt: { location, line: lineAt(task.source, payload.start) },
    parameters: [...parameters.values()],
    access,
    bundle: bundleOf(configuration),
    titleKeys: [...titleText.matchAll(BUNDLE_STRING)].flatMap(([, , key]) => key ?? []),
    flags: flagsOf(task),
  };
}

function bundleOf(configuration: XmlElement): BundleName | undefined {
  const bundle = childNamed(configuration, 'resourceBundle');
  const name = bundle && tokenOf(bundle, 'name');
  return name ? { name, location: tokenOf(bundle, 'location') } : undefined;
}

// No public file asks for a password or a signature. These are the names in Oracle's other schemas.
function flagsOf(task: XmlElement): Flags {
  const values = (name: string, element = task): string[] => [
    ...(element.local === name ? [textOf(element).trim()] : []),
    ...[tokenOf(element, name) ?? []].flat(),
    ...element.children.flatMap((child) => values(name, child)),
  ];
  const isSet = (name: string): boolean => values(name).some((each) => /^(?:true|1)$/.test(each));
  const policies = values('signaturePolicy');
  return {
    autoClaim: isSet('enableAutoClaim'),
    needsPassword: isSet('passwordRequiredOnUpdate') || policies.includes('PASSWORD'),
    needsSignature: isSet('digitalSignatureRequired') || policies.includes('CERTIFICATE'),
  };
}

export function refuse(element: XmlElement, reason: string): DocumentError {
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
