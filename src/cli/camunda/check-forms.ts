import { withBusinessKey } from '../../services/operaton/forms/business-key.js';
import {
  isObject,
  memberOf,
  parseJson,
  scalarText,
} from '../../services/operaton/forms/fields/json.js';
import type { Variable, Variables } from '../../services/operaton/forms/fields/variables.js';
import { readModel, type ModelledStep } from '../../services/operaton/forms/model.js';
import { readForm } from '../../services/operaton/forms/read-form.js';
import { readJsonFile } from '../../services/shared/json-file.js';
import { decodeUnicode } from '../../xml/decode.js';
import { DocumentError } from '../../xml/document-error.js';
import { defaultLimits } from '../../xml/limits.js';
import { readFile, resolveLocation } from '../../xml/location.js';
import { reportOn } from '../check.js';
import type { Invocation } from '../command-line.js';
import { readArgument, readerFor } from '../read-files.js';
import { counted, faultLine, itemLines, tallyOf } from '../report.js';
import { EXIT, toJson, toText, type Result } from '../result.js';
import { fileOfKey, fileOfReference } from './find-forms.js';
import { notShown, reportForm, type FormReport } from './report-form.js';

interface TaskReport
  extends FormReport, Partial<Pick<ModelledStep, 'element' | 'process' | 'name'>> {
  readonly id: string;
  /** Where its form is, in words. */
  readonly form: string;
}

export async function checkForms(invocation: Invocation): Promise<Result> {
  const { file, payload, options } = invocation;
  const content = await readArgument(file);
  const variables = payload === undefined ? undefined : await readVariables(payload);
  const tasks: TaskReport[] = [];
  if (/\.(?:form|html?)$/i.test(file)) {
    const format = /\.form$/i.test(file) ? 'camunda-form' : 'html';
    const report = await reportForm(readForm(format, content, file, defaultLimits), variables);
    tasks.push({
      id: file,
      form: format === 'html' ? 'an embedded form' : 'a Camunda form',
      ...report,
    });
  } else {
    for (const step of readModel(content, file, defaultLimits).filter(isForPeople)) {
      const { id, element, process, name } = step;
      const report = await reportStep(step, invocation, variables).catch(failed);
      tasks.push({ id, element, process, name, form: describe(step), ...report });
    }
  }
  const ok = tasks.every(({ faults }) => faults.every(({ severity }) => severity === 'warning'));
  return {
    code: ok ? EXIT.fine : EXIT.faults,
    stdout: options.json ? toJson({ ok, tasks }) : textOf(tasks),
  };
}

function isForPeople({ element, form, source }: ModelledStep): boolean {
  return element === 'userTask' || form.kind !== 'model' || source.kind !== 'none';
}

async function reportStep(
  { form, source, opening }: ModelledStep,
  { file: model, options }: Invocation,
  variables: Variables | undefined,
): Promise<FormReport> {
  switch (form.kind) {
    case 'model':
      return reportForm(source, variables);
    case 'external':
      return notShown('formForeign', "The form key is the host's own.");
    case 'expression':
      return UNKNOWN;
    case 'definition': {
      const file = resolveLocation(form.path, model);
      const { items, faults } = await reportOn({
        command: 'check',
        file,
        payload: undefined,
        options,
      });
      return { opens: true, items, faults };
    }
    default: {
      if (form.kind === 'reference' && /[$#]\{/.test(form.ref)) return UNKNOWN;
      const isFile = form.kind === 'file';
      const file = isFile
        ? await fileOfKey(form, model, options)
        : await fileOfReference(form.ref, model);
      const content = await readFile(readerFor(options), file);
      const read = readForm(isFile ? form.format : 'camunda-form', content, file, defaultLimits);
      if (!opening || read.kind === 'scripted') return reportForm(read, variables);
      return reportForm(withBusinessKey(read, opening.businessKey).source, variables);
    }
  }
}

const UNKNOWN: FormReport = {
  opens: true,
  items: [],
  faults: [
    {
      severity: 'warning',
      code: 'expression',
      message: 'An expression picks the form, so it is not checked.',
    },
  ],
};

/** A fault in one form leaves the other tasks to be reported. */
function failed(error: unknown): FormReport {
  if (!(error instanceof DocumentError)) throw error;
  const { code, location, line, reason: message } = error;
  return {
    opens: false,
    items: [],
    faults: [{ severity: 'error', code, location, line, message }],
  };
}

function describe({ form, source }: ModelledStep): string {
  if (form.kind === 'reference') return `the Camunda form ${form.ref}`;
  if (form.kind !== 'model') return form.key;
  return source.kind === 'none' ? 'no form, so it shows its variables' : 'form fields';
}

function textOf(tasks: readonly TaskReport[]): string {
  const kinds = { userTask: 'Task ', startEvent: 'Start event ' };
  const sections = tasks.flatMap(({ element, id, name, form, items, faults }) => [
    `${element ? kinds[element] : ''}${id}${name ? ` (${name})` : ''}: ${form}`,
    ...[...(items.length > 0 ? itemLines(items) : []), ...faults.map(faultLine)].map(
      (line) => `  ${line}`,
    ),
    '',
  ]);
  const open = tasks.filter(({ opens }) => opens).length;
  const faults = tasks.flatMap((task) => task.faults);
  return toText([
    ...sections,
    `${counted(tasks.length, 'form')}, ${open} shown, ${tallyOf(faults)}`,
  ]);
}

async function readVariables(location: string): Promise<Variables> {
  const content = await readArgument(location);
  return readJsonFile(content, location, () => {
    const all = parseJson(decodeUnicode(content, location));
    const variables = [...(isObject(all) ? all : [])].map(([name, each]): [string, Variable] => {
      const [type, value] = ['type', 'value'].map((key) => scalarText(memberOf(each, key)));
      const info = memberOf(each, 'valueInfo');
      return [
        name,
        { type: type ?? '', value, valueInfo: Object.fromEntries(isObject(info) ? info : []) },
      ];
    });
    if (isObject(all) && variables.every(([, { type }]) => type)) return new Map(variables);
    throw new Error('Variables must be like { "amount": { "type": "Long", "value": 5 } }.');
  });
}
