import type { Root } from '../../../payload/open-payload.js';
import type { TaskDefinition } from '../../../task/task.js';
import { defaultLimits, withLimits, type Limits } from '../../../xml/limits.js';
import { readFile, resolveLocation, type Read } from '../../../xml/location.js';
import { expanded } from '../../../xml/names.js';
import { parseXml } from '../../../xml/parse.js';
import type { XmlElement } from '../../../xml/tree.js';
import { schemaRoot } from '../../../xsd/compile/read-files.js';
import { partsOf, tokenOf } from '../../../xsd/compile/schema-node.js';
import { labelsOf, readBundle } from './bundles.js';
import { folderOf } from './read-composite.js';
import { parseTaskFile, refuse, type TaskFile } from './task-file.js';

/**
 * Reads an Oracle `.task` file, its resource bundle, and the top of the payload schema that it names.
 *
 * @example
 * const definition = await readTaskDefinition('HumanTasks/Approve.task', { read });
 */
export async function readTaskDefinition(
  location: string,
  options: {
    readonly read: Read;
    readonly limits?: Partial<Limits> | undefined;
    /** Those to look for in the bundle. The default is the languages of the form's messages. */
    readonly locales?: readonly string[] | undefined;
  },
): Promise<TaskDefinition> {
  const { read, locales } = options;
  const limits = withLimits(defaultLimits, options.limits);
  const file = parseTaskFile(await readFile(read, location), location, limits);
  const root = await readRoot(file, read, limits);
  const folders = foldersAround(location);
  const labels = file.bundle && labelsOf(await readBundle(file.bundle, { folders, read, locales }));
  return { ...file.definition, root, ...(labels && { labels }) };
}

/** A `.task` file lies beside `composite.xml`, or since 12c in a folder beside it. */
export function foldersAround(location: string): string[] {
  return [folderOf(resolveLocation('../composite.xml', location)), folderOf(location)];
}

export async function readRoot(file: TaskFile, read: Read, limits: Limits): Promise<Root> {
  const { schema, name } = file.definition;
  const content = await readFile(read, schema, file.askedAt);
  return rootOf(schemaRoot(parseXml(content, schema, limits)), name);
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
