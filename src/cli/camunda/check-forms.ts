import type { Variables } from '../../services/operaton/forms/fields/variables.js';
import { readModel, type ModelledStep } from '../../services/operaton/forms/model.js';
import { readForm } from '../../services/operaton/forms/read-form.js';
import { DocumentError } from '../../xml/document-error.js';
import { defaultLimits } from '../../xml/limits.js';
import { reportOn } from '../check.js';
import type { Invocation } from '../command-line.js';
import { readArgument } from '../read-files.js';
import { counted, faultLine, itemLines, tallyOf } from '../report.js';
import { EXIT, toJson, toText, type Result } from '../result.js';
import { readVariables } from './read-variables.js';
import { notShown, reportForm, type FormReport } from './report-form.js';
import { describe, formOf, isForPeople } from './step-form.js';

interface TaskReport
  extends FormReport, Partial<Pick<ModelledStep, 'element' | 'process' | 'name'>> {
  readonly id: string;
  /** Where its form is, in words. */
  readonly form: string;
}

export async function checkForms(invocation: Invocation): Promise<Result> {
  const { file, payload, options } = invocation;
  const content = await readArgument(file);
  const variables =
    payload === undefined ? undefined : readVariables(await readArgument(payload), payload);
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

async function reportStep(
  step: ModelledStep,
  { file: model, options }: Invocation,
  variables: Variables | undefined,
): Promise<FormReport> {
  const form = await formOf(step, model, options);
  switch (form.kind) {
    case 'external':
      return notShown('formForeign', "The form key is the host's own.");
    case 'expression':
      return UNKNOWN;
    case 'definition': {
      const { file } = form;
      const { items, faults } = await reportOn({
        command: 'check',
        file,
        payload: undefined,
        options,
      });
      return { opens: true, items, faults };
    }
    default:
      return reportForm(form, variables);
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
