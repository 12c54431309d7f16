import { readDefinitionFile } from '../services/operaton/definition-file.js';
import { translateForm } from '../services/operaton/forms/translate.js';
import { readTaskDefinition } from '../services/oracle/definitions/read-task-definition.js';
import type { TaskDefinition } from '../task/task.js';
import { defaultLimits } from '../xml/limits.js';
import { readFile, resolveLocation, type Read } from '../xml/location.js';
import { loadSchema } from '../xsd/load-schema.js';
import type { Schema } from '../xsd/schema.js';
import type { Invocation } from './command-line.js';
import { readerFor } from './read-files.js';

/** What a form is made from. */
export interface FormSource {
  readonly schema: Schema;
  /** The schema file that the others hang from. */
  readonly entry: string;
  /** Undefined when the file is the schema itself. */
  readonly definition: TaskDefinition | undefined;
}

const GENERATED = 'variables.xsd';

export async function loadSource(
  { file, options }: Pick<Invocation, 'file' | 'options'>,
  readLocation: Read = readerFor(options),
): Promise<FormSource> {
  const { definition, generated } = await definitionIn(file, readLocation);
  const read: Read = async (location) =>
    location === GENERATED && generated ? generated : readLocation(location);
  const [entry = file, ...others] = [definition?.schema ?? []].flat();
  const schema = await loadSchema([entry, ...others, ...(options.schema ?? [])], { read });
  return { schema, entry, definition };
}

/** `a/approve-order.json` gives `approve-order`. */
export function stemOf(file: string): string {
  return file.replace(/^.*[/\\]/, '').replace(/\.\w+$/, '');
}

/** `generated` is the schema of a definition that lists variables. */
async function definitionIn(
  file: string,
  read: Read,
): Promise<{ definition?: TaskDefinition; generated?: string | undefined }> {
  if (/\.task$/i.test(file)) return { definition: await readTaskDefinition(file, { read }) };
  if (!/\.json$/i.test(file)) return {};
  const content = readDefinitionFile(Buffer.from(await readFile(read, file)), file);
  const { name = stemOf(file), variables } = content;
  const schema = variables
    ? GENERATED
    : [content.schema ?? []].flat().map((each) => resolveLocation(each, file));
  const form =
    variables && translateForm({ kind: 'listed', variables }, new Map(), { limits: defaultLimits });
  return { definition: { ...content, name, schema }, generated: form?.schema };
}
