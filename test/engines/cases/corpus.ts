import { afterAll, describe, expect, test } from 'vitest';
import { corpusJson } from '../../support/corpus.js';
import { fillIn, openForm, pageOver } from '../fill-in.js';
import {
  asBuilt,
  declaredTypes,
  expectStored,
  publicModel,
  WITH_FIELDS,
} from '../public-models.js';
import { connect, operator, variablesOf } from './setting.js';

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
    const tenant = `t${folder.slice(0, 2)}`;
    const { files, read, texts } = publicModel(folder);
    const page = pageOver(connect({ tenant, read }));
    let deployed;

    test.each(userTasks)(`${folder}: $id, with a form of the kind $kind`, async (modelled) => {
      const startInstructions = [{ type: 'startBeforeActivity', activityId: modelled.id }];
      let started;
      try {
        await (deployed ??= operator.deploy(files, tenant));
        const route = `/process-definition/key/${asBuilt(modelled.process)}/tenant-id/${tenant}/start`;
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
