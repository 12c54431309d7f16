import { readableName } from '../../i18n/labels.js';
import { openXml } from '../../payload/open-payload.js';
import { Judge } from '../../rules/judge.js';
import {
  readDefinitionFile,
  type DefinitionFile,
} from '../../services/operaton/definition-file.js';
import type { Variables } from '../../services/operaton/forms/fields/variables.js';
import { readModel, type ModelledStep } from '../../services/operaton/forms/model.js';
import { readForm } from '../../services/operaton/forms/read-form.js';
import type { FormSource } from '../../services/operaton/forms/source.js';
import { translateForm } from '../../services/operaton/forms/translate.js';
import { DocumentError } from '../../xml/document-error.js';
import { defaultLimits } from '../../xml/limits.js';
import { readFile } from '../../xml/location.js';
import { loadSchema } from '../../xsd/load-schema.js';
import { readVariables } from '../camunda/read-variables.js';
import { formOf, isForPeople, type StepForm } from '../camunda/step-form.js';
import { definitionFaults, type ListedFault } from '../find-faults.js';
import { stemOf } from '../load-source.js';
import type { PreviewLine } from './preview-line.js';
import { schemaForm } from './schema-form.js';
import { faultOf } from './subject.js';
import type { Form } from './trial.js';
import type { WatchedFiles } from './watched-files.js';

/** A task or a start, with all that its form is made from but the form itself. */
interface Place extends Pick<PreviewLine, 'options'> {
  readonly name: string;
  readonly title: string;
  readonly isStart: boolean;
  readonly variables: Variables | undefined;
  readonly files: WatchedFiles;
}

type Shown = Pick<Form, 'content' | 'faults'>;

const GENERATED = 'form.xsd';

const NOT_SHOWN = {
  scripted:
    'The form runs a script, so it cannot be shown. Your host can give the task a definition.',
  external: "The form key is the host's own, so there is no form to show.",
  expression: 'An expression picks the form, so only a running task can show it.',
};

/** The one form of a `.form` or `.html` file, or those of a model's starts and user tasks. */
export async function camundaForms(
  { file, payload, options }: PreviewLine,
  files: WatchedFiles,
): Promise<Form[]> {
  const content = await files.readArgument(file);
  const variables = payload ? readVariables(await files.readArgument(payload), payload) : undefined;
  if (/\.(?:form|html?)$/i.test(file)) {
    const form = readForm(
      /\.form$/i.test(file) ? 'camunda-form' : 'html',
      content,
      file,
      defaultLimits,
    );
    const name = stemOf(file);
    const place = { name, title: readableName(name), isStart: false, variables, files, options };
    return [{ id: name, title: place.title, ...(await shown(form, place)) }];
  }

  const steps = readModel(content, file, defaultLimits).filter(isForPeople);
  if (steps.length === 0) {
    const reason = 'The model has no user task and no start form.';
    throw new DocumentError('definition', reason, { location: file });
  }
  const find = (step: ModelledStep): Promise<StepForm> =>
    formOf(step, file, options, files.read).catch((error: unknown) => {
      if (error instanceof DocumentError && error.code === 'unreadable')
        files.keepSearching(() => formOf(step, file, options), error);
      throw error;
    });
  const forms: Form[] = [];
  for (const step of steps.toSorted((a, b) => Number(isStart(b)) - Number(isStart(a)))) {
    const title = step.name?.replace(/\s+/g, ' ').trim() || readableName(step.id);
    // A process that is being started has no variables yet.
    const own = { isStart: isStart(step), variables: isStart(step) ? undefined : variables };
    // A fault in one form leaves the others to be shown.
    const result = await find(step)
      .then((form) => shown(form, { ...own, name: step.id, title, files, options }))
      .catch((error: unknown): Shown => ({ faults: [faultOf(error)] }));
    const isIdFree = step.id !== '' && forms.every(({ id }) => id !== step.id);
    const id = isIdFree ? step.id : `${step.id}~${forms.length + 1}`;
    forms.push({ id, title: own.isStart ? `Start: ${title}` : title, ...result });
  }
  return forms;
}

function isStart({ element }: ModelledStep): boolean {
  return element === 'startEvent';
}

async function shown(form: StepForm, place: Place): Promise<Shown> {
  switch (form.kind) {
    case 'scripted':
    case 'external':
    case 'expression':
      return { faults: [{ severity: 'notice', code: form.kind, message: NOT_SHOWN[form.kind] }] };
    case 'definition':
      return defined(form.file, place);
    default:
      return translated(form, place);
  }
}

async function defined(file: string, place: Place): Promise<Shown> {
  const { title, isStart, variables, files, options } = place;
  const written = readDefinitionFile(Buffer.from(await readFile(files.read, file)), file);
  if (written.variables)
    return translated({ kind: 'listed', variables: written.variables }, place, written);
  const name = written.payloadVariable ?? 'payload';
  const xml = variables?.get(name)?.value;
  const payload = typeof xml === 'string' && xml.trim() ? `the variable ${name}` : undefined;
  const inputs = {
    read: files.read,
    readArgument: () => Promise.resolve(Buffer.from(String(xml))),
  };
  const { content, faults } = await schemaForm({ file, payload, options }, inputs);
  return { faults, content: { ...content, title, isStart } };
}

async function translated(
  source: FormSource,
  place: Place,
  written?: DefinitionFile,
): Promise<Shown> {
  const { name, title, isStart, variables } = place;
  const form = translateForm(source, variables ?? new Map(), {
    limits: defaultLimits,
    isPreview: !variables,
  });
  const schema = await loadSchema(GENERATED, { read: () => Promise.resolve(form.schema) });
  const definition = {
    ...written,
    name: written?.name ?? name,
    outcomes: written?.outcomes ?? [isStart ? 'SUBMIT' : 'COMPLETE'],
    schema: GENERATED,
    readOnly: [...(form.readOnly ?? []), ...(written?.readOnly ?? [])],
    example: written?.example ?? form.example,
    rules: written?.rules ?? form.rules,
    labels: { ...form.labels, ...written?.labels },
  };
  const payload = openXml(schema, form.payload, { readOnly: definition.readOnly });
  const judge = new Judge(payload, { task: { definition } });
  const notices = form.notices.map(({ code, text }): ListedFault => ({
    severity: 'warning',
    code,
    message: text,
  }));
  return {
    faults: [...notices, ...definitionFaults(judge, definition)],
    content: {
      ...{ title, isStart, definition, schema },
      payload: form.payload,
      variablesIn: (xml) => form.submission(xml, schema),
    },
  };
}
