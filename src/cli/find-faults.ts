import { translator } from '../i18n/messages.js';
import { describeFault, type Fault } from '../payload/faults/fault.js';
import type { ElementItem } from '../payload/items/element-item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { parsePath } from '../payload/paths/path.js';
import type { Judge } from '../rules/judge.js';
import { schemaHas } from '../rules/schema-paths.js';
import type { TaskDefinition } from '../task/task.js';
import { lineAt } from '../xml/document-error.js';
import type { Schema } from '../xsd/schema.js';

export interface ListedFault {
  /** A `notice` is a fault that a person could not mend, so the form would let it through. */
  readonly severity: 'error' | 'notice' | 'warning';
  readonly code: string;
  readonly location?: string | undefined;
  readonly line?: number | undefined;
  readonly path?: string | undefined;
  readonly message: string;
}

export function schemaFaults({ warnings }: Schema): ListedFault[] {
  return warnings.map((warning) => ({ severity: 'warning', ...warning }));
}

export function isPathFromRoot(path: string): boolean {
  return parsePath(path)?.every(({ name }) => name !== '.' && name !== '..') ?? false;
}

/** What the form would report above itself, and the wrong paths that never get that far. */
export function definitionFaults(
  { payload: { root }, problems }: Judge,
  definition: TaskDefinition | undefined,
): ListedFault[] {
  const { readOnly = [], access } = definition ?? {};
  const messages = [
    ...readOnly
      .filter((path) => !isPathFromRoot(path))
      .map((path) => `readOnly: "${path}" is not a path like "line[*]/@sku".`),
    ...Object.keys(access?.items ?? {})
      .filter((path) => !schemaHas(root.state.settings.schema, [root.xsdType], path))
      .map((path) => `access.items: the schema has no "${path}".`),
    ...problems,
  ];
  return messages.map((message) => ({ severity: 'error', code: 'definition', message }));
}

export async function payloadFaults(
  judge: Judge,
  outcome: string | undefined,
  location: string,
): Promise<ListedFault[]> {
  const { errors, notices, warnings } = await judge.verdictFor(outcome);
  const t = translator();
  const listed = (severity: ListedFault['severity'], faults: readonly Fault[]): ListedFault[] =>
    faults.map((fault) => ({
      severity,
      code: fault.code,
      location,
      line: lineOf(fault, judge.payload.root),
      path: fault.item.path,
      message: describeFault(fault, t),
    }));
  // A check that comes from a type's name, not from the schema, leaves the payload valid.
  const isHint = ({ code }: Fault): boolean => code === 'convention';
  const unmendable = notices.filter((fault) => !isHint(fault));
  return [
    ...listed('error', errors),
    ...listed('notice', unmendable),
    ...listed('warning', [...notices.filter(isHint), ...warnings]),
  ];
}

/** For an item that is missing, the line of the element around it. */
function lineOf({ item }: Fault, { source: root }: ElementItem): number | undefined {
  const [span] = [item, ...item.ancestors].flatMap(
    (each) => (each instanceof NamedItem && each.source) || [],
  );
  if (!root || !span) return undefined;
  // An attribute's span begins with the white space before it, which may be a line break.
  return lineAt(root.source, span.start + root.source.text.slice(span.start).search(/\S/));
}
