import { createReader } from 'human-task-form/server';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { corpusJson, corpusPath } from '../../support/corpus.js';
import { fillIn, openForm, pageOver } from '../fill-in.js';
import { neutralised } from '../neutralise.js';
import { connect, operator, variablesOf } from './setting.js';

const WITH_FIELDS = ['formData', 'embedded', 'camunda-form'];
const DECLARED = {
  ...{ string: 'String', enum: 'String', long: 'Long', boolean: 'Boolean', date: 'Date' },
  ...{ textfield: 'String', textarea: 'String', select: 'String', radio: 'String' },
  ...{ number: 'Integer', checkbox: 'Boolean' },
};

function filesIn(folder) {
  if (!existsSync(folder)) return {};
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** The types that the files declare for a variable, found without the product's readers. */
function declaredTypes(texts, name) {
  const tags = texts.flatMap(
    (text) => text.match(/<[^<]*>|\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}/g) ?? [],
  );
  return tags
    .filter((tag) =>
      new RegExp(`(?:\\s(?:id|name)=|cam-variable-name=|"key": *)["']${name}["']`).test(tag),
    )
    .flatMap((tag) => {
      const own = /cam-variable-type=["'](\w+)/.exec(tag)?.[1];
      const untyped = tag.includes('cam-variable-name')
        ? /checkbox/.test(tag)
          ? 'Boolean'
          : 'String'
        : [];
      return own ?? DECLARED[/\btype"?[=:] *"(\w+)"/.exec(tag)?.[1]] ?? untyped;
    });
}

/** A day that the engine reads from text starts at its own midnight. All else is in UTC. */
const dayOf = (stored) =>
  (stored.includes('T00:00:00') ? stored : new Date(stored).toISOString()).slice(0, 10);

function expectStored(text, { type, value, valueInfo }) {
  if (type === 'File') expect(valueInfo.filename).toBe('sample.txt');
  else if (type === 'Bytes') expect(atob(value)).toBe('sample');
  else if (type === 'Date') expect(dayOf(value)).toBe(text.slice(0, 10));
  else if (type === 'Boolean') expect(value).toBe(text === 'true' || text === '1');
  else expect(String(value)).toBe(text);
}

/** A task's name or due date may need a variable that an earlier step would have set. */
function startWith(route, startInstructions, variables = {}) {
  return operator.call('POST', route, { startInstructions, variables }).catch((error) => {
    const [, name] = /Cannot resolve identifier '(\w+)'/.exec(error.message) ?? [];
    if (!name || name in variables) throw error;
    return startWith(route, startInstructions, { ...variables, [name]: { value: 'ann' } });
  });
}

describe('the public models', () => {
  const counts = { opened: 0, completed: 0, values: 0, unstarted: [] };
  afterAll(() => {
    if (process.env.FIGURES) console.log(counts);
  });

  for (const { folder, tasks } of corpusJson('bpmn', 'index.json')) {
    const userTasks = tasks.filter(({ element }) => element === 'userTask');
    if (userTasks.length === 0) continue;
    const [home, tenant] = [corpusPath('bpmn', folder), `t${folder.slice(0, 2)}`];
    const files = filesIn(join(home, 'deployment'));
    // Today's engine refuses a deployment with two forms that have no id.
    for (const name of Object.keys(files).filter((each) => each.endsWith('.form')))
      files[name] = JSON.stringify({ id: name, ...JSON.parse(files[name]) }, null, 1);
    const texts = Object.values({ ...files, ...filesIn(join(home, 'app')) });
    const page = pageOver(connect({ tenant, read: createReader({ folder: join(home, 'app') }) }));
    let deployed;

    test.each(userTasks)(`${folder}: $id, with a form of the kind $kind`, async (modelled) => {
      const startInstructions = [{ type: 'startBeforeActivity', activityId: modelled.id }];
      let started;
      try {
        await (deployed ??= operator.deploy(
          { ...files, 'model.bpmn': neutralised(files['model.bpmn']) },
          tenant,
        ));
        const route = `/process-definition/key/${modelled.process}/tenant-id/${tenant}/start`;
        const instance = await startWith(route, startInstructions);
        started = (await operator.openTasks(instance.id)).find(
          (each) => each.taskDefinitionKey === modelled.id,
        );
        if (!started) throw new Error('It waits before the task.');
      } catch (error) {
        return void counts.unstarted.push(
          `${folder} ${modelled.id} ${error.message.slice(0, 400)}`,
        );
      }

      const task = await page.getTask(started.id);
      const payload = await openForm(page, task);
      counts.opened++;
      const hasFields = WITH_FIELDS.includes(modelled.kind);
      expect(task.actions.includes('complete')).toBe(hasFields || modelled.kind === 'none');
      if (!task.actions.includes('complete')) return expect(task.notices).toHaveLength(1);
      if (hasFields) expect(modelled.variables.filter((name) => !payload.hasKey(name))).toEqual([]);

      const entered = await fillIn(page, task, payload);
      const complete = () =>
        page.completeTask(task.id, {
          version: task.version,
          outcome: 'COMPLETE',
          payload: payload.toXml(),
        });
      // Two forms ask for text where their model wants a number, which only the engine can tell.
      await complete().catch((error) => {
        if (!error.message.includes('must be a whole number')) throw error;
        for (const { path } of error.faults) payload.setValue(path, (entered[path] = '7'));
        return complete();
      });
      const stored = JSON.parse(await variablesOf(started));
      for (const [name, text] of Object.entries(entered)) {
        expect(stored, name).toHaveProperty([name]);
        expectStored(text, stored[name]);
        if (hasFields) expect(declaredTypes(texts, name), name).toContain(stored[name].type);
        counts.values++;
      }
      counts.completed++;
    });
  }

  test('nearly all start', () => expect(counts.opened).toBeGreaterThanOrEqual(149));
});
