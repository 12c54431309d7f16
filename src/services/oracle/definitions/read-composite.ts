import type { Limits } from '../../../xml/limits.js';
import { errorAt } from '../../../xml/document-error.js';
import { readFile, resolveLocation, type Read } from '../../../xml/location.js';
import { describeName } from '../../../xml/names.js';
import { parseXml } from '../../../xml/parse.js';
import { attributeOf, childNamed } from '../../../xml/tree.js';
import { childrenNamed } from '../markup.js';

export interface Composite {
  readonly name: string | undefined;
  readonly revision: string | undefined;
  /** Where `composite.xml` is, with a slash at its end. */
  readonly folder: string;
  /** The location of each `.task` file, by the name of its component. */
  readonly tasks: ReadonlyMap<string, string>;
}

export async function readComposite(
  location: string,
  read: Read,
  limits: Limits,
): Promise<Composite> {
  const root = parseXml(await readFile(read, location), location, limits);
  if (root.local !== 'composite') {
    const reason = `The file is not a composite. Its root element is ${describeName(root)}.`;
    throw errorAt(root.source, root.start, reason, 'definition');
  }
  const tasks = childrenNamed(root, 'component').flatMap((component) => {
    const workflow = childNamed(component, 'implementation.workflow');
    const [name, source] = [
      attributeOf(component, 'name'),
      workflow && attributeOf(workflow, 'src'),
    ];
    return name && source ? [[name, resolveLocation(source, location)] as const] : [];
  });
  return {
    name: attributeOf(root, 'name'),
    revision: attributeOf(root, 'revision'),
    folder: folderOf(location),
    tasks: new Map(tasks),
  };
}

export function folderOf(location: string): string {
  return location.replace(/[^/\\]*$/, '');
}
