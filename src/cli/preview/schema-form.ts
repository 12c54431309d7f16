import { readableName } from '../../i18n/labels.js';
import { Judge } from '../../rules/judge.js';
import { parseExpanded } from '../../xml/names.js';
import { isPathFromRoot, type ListedFault } from '../find-faults.js';
import { openInputs, type OpenedInputs } from '../open-inputs.js';
import type { Inputs } from '../read-files.js';
import { listIn, type PreviewLine } from './preview-line.js';
import type { Form, FormContent } from './trial.js';

/** The form of a schema, a `.task` file or a `.json` definition. */
export async function schemaForm(
  line: Pick<PreviewLine, 'file' | 'payload' | 'options'>,
  inputs: Inputs,
): Promise<Form & { readonly content: FormContent }> {
  const { options } = line;
  const opened = await openInputs(line, inputs);
  const { source, root, xml, rules } = opened;
  const faults = withTheirFiles(opened, line);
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

/** A rule that does not work is known only by its name, so each file's rules are tried alone. */
function withTheirFiles(
  { faults, payload, rules }: OpenedInputs,
  { file, options }: Pick<PreviewLine, 'file' | 'options'>,
): readonly ListedFault[] {
  if (faults.every(({ location }) => location)) return faults;
  // What is wrong with no rules at all is the definition's fault.
  const problems = [[], ...rules].map((set) => {
    const judge = new Judge(payload, { rules: set });
    judge.engine.dispose();
    return judge.problems;
  });
  const files = [file, ...(options.rules ?? [])];
  return faults.map((fault) => {
    const own = files.find((_, at) => problems[at]?.includes(fault.message));
    return { ...fault, location: fault.location ?? own ?? file };
  });
}
