import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';
import { readModel } from '../../src/services/operaton/forms/model.js';
import { defaultLimits } from '../../src/xml/limits.js';
import { openForm, read } from '../services/forms/open-form.js';
import { corpusJson, corpusPath } from '../support/corpus.js';
import { sampleValue } from '../support/sample-value.js';

const KINDS = {
  none: 'none',
  formData: 'fields',
  embedded: 'html',
  'camunda-form': 'camunda-form',
};

const models = corpusJson('bpmn/index.json').map(({ folder, tasks }) => {
  const home = corpusPath('bpmn', folder);
  const files = readdirSync(home, { recursive: true }).map((name) => join(home, name));
  return { folder, tasks, home, files, model: files.find((name) => name.endsWith('.bpmn')) };
});

function sourceOf({ form, source }, files) {
  if (form.kind === 'model') return source;
  const readFile = (file) => read(readFileSync(file), basename(file));
  if (form.kind === 'file') return readFile(files.find((file) => file.endsWith(`/${form.path}`)));
  const forms = files.filter((file) => file.endsWith('.form')).map(readFile);
  return forms.find(({ id }) => id === form.ref);
}

test.each(models)(
  'each form of $folder has its variables as fields, and can be sent',
  async ({ tasks, files, model }) => {
    const steps = readModel(readFileSync(model), model, defaultLimits);
    for (const { id, process, kind, variables } of tasks) {
      const step = steps.find((each) => each.id === id && each.process === process);
      if (!(kind in KINDS)) {
        expect(step.form.kind).toBe(kind === 'external' ? 'external' : 'file');
        continue;
      }
      const source = sourceOf(step, files);
      const { form, items, payload, errors, submission } = await openForm(source);
      expect([source.kind, form.variables]).toEqual([
        KINDS[kind],
        expect.arrayContaining(variables),
      ]);
      const inputs = items().filter(
        (item) => item.kind === 'value' && item.visible && !item.readOnly,
      );
      for (const item of inputs)
        payload.setValue(item.path, item.options?.[0] ?? sampleValue(item));
      expect([id, await errors()]).toEqual([id, []]);
      const sent = Object.keys(submission()).map(form.pathOf);
      expect(sent).toEqual(expect.arrayContaining(inputs.map(({ path }) => path)));
    }
  },
);

test.each(models)('check reports on each task of $folder', async ({ tasks, model, home }) => {
  const { stdout } = await run(['check', model, '--json', '--map', `app:=${home}/app/`]);
  const reported = JSON.parse(stdout).tasks;
  for (const { id, kind } of tasks)
    expect([id, reported.find((each) => each.id === id).opens]).toEqual([id, kind in KINDS]);
});
