import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { DocumentError } from '../../xml/document-error.js';
import { isCamundaFile } from '../camunda/file-kind.js';
import { causeOf } from '../read-files.js';
import { UsageError } from '../result.js';
import { camundaForms } from './camunda-forms.js';
import { listIn, type PreviewLine } from './preview-line.js';
import { schemaForm } from './schema-form.js';
import type { ListedForm } from './state.js';
import type { Host, Subject } from './subject.js';
import { Trial, type Form } from './trial.js';

const FORM_ROUTE = /^\/forms\/(\d+)(\/.*)$/;

/** The forms that a file gives, each as a task in memory. Nothing is written to disk. */
export function fileSubject(line: PreviewLine, { base, say }: Host): Subject {
  const { file, options } = line;
  const user = { id: options.user ?? 'you', roles: listIn(options.roles) };
  const sample = isCamundaFile(file) ? 'a JSON file of variables' : 'a sample XML file';
  const hint = `To see it with values, name ${sample} after it.`;
  return {
    title: basename(file),
    introduction: [
      `Showing ${file}. The page reloads when a file changes.`,
      ...(line.payload ? [] : [hint]),
    ],
    mayWrite: true,
    async load(files) {
      const forms = isCamundaFile(file)
        ? await camundaForms(line, files)
        : [await schemaForm(line, files)];
      const trials = forms.map(
        ({ id, content }, at) =>
          content && new Trial(id, content, user, { base: `${base}/forms/${at}`, say }),
      );
      return {
        view: { kind: 'forms', forms: forms.map(listed) },
        answer(request, path) {
          const [, at, rest = ''] = FORM_ROUTE.exec(path) ?? [];
          return trials[Number(at)]?.answer(request, rest);
        },
      };
    },
  };
}

/** A name that is wrong from the start is a slip in the command, which no edit to a file would mend. */
export async function checkNamedFiles({
  file,
  payload,
  isEngine,
  options,
}: PreviewLine): Promise<void> {
  const isRedirected = options.map?.some((each) => file.startsWith(each.replace(/=[^=]*$/, '')));
  const isLocal = !isEngine && !isRedirected && !/^(?:https?|file):/i.test(file);
  const named = [isLocal ? file : [], payload ?? [], options.rules ?? []].flat();
  if (named.includes('-'))
    throw new UsageError('preview watches its files, so it cannot read standard input.');
  for (const location of named) {
    const why = await stat(location).then(
      (found) =>
        found.isFile() ? '' : `it is ${found.isDirectory() ? 'a folder' : 'not a plain file'}`,
      causeOf,
    );
    if (!why) continue;
    const hint = /^[\w.-]+:\d+(?:\/|$)/.test(location)
      ? ' A URL starts with http:// or https://.'
      : '';
    throw new DocumentError('unreadable', `Cannot read the file: ${why}.${hint}`, { location });
  }
}

function listed({ id, title, faults, content }: Form): ListedForm {
  const { rules = [], isStart = false, variablesIn } = content ?? {};
  return { id, title, faults, rules, isStart, opens: !!content, sendsVariables: !!variablesIn };
}
