import { readableName } from '../../i18n/labels.js';
import { parseExpanded } from '../../xml/names.js';
import { isPathFromRoot } from '../find-faults.js';
import { openInputs } from '../open-inputs.js';
import type { Inputs } from '../read-files.js';
import { listIn, type PreviewLine } from './preview-line.js';
import type { Form, FormContent } from './trial.js';

/** The form of a schema, a `.task` file or a `.json` definition. */
export async function schemaForm(
  line: Pick<PreviewLine, 'file' | 'payload' | 'options'>,
  inputs: Inputs,
): Promise<Form & { readonly content: FormContent }> {
  const { options } = line;
  const { source, root, xml, rules, faults } = await openInputs(line, inputs);
  const { schema, entry, definition: given } = source;
  const name = given?.name ?? parseExpanded('element' in root ? root.element : root.type).local;
  const title = given?.title ?? readableName(name);
  const definition = {
    ...{ ...given, name, root },
    outcomes: given?.outcomes ?? listIn(options.outcomes) ?? ['SUBMIT'],
    schema: [given?.schema ?? entry, options.schema ?? []].flat(),
    readOnly: given?.readOnly?.filter(isPathFromRoot),
  };
  return { id: name, title, faults, content: { title, definition, schema, payload: xml, rules } };
}
