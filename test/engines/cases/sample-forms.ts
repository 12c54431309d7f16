import { expect, test } from 'vitest';
import { SAMPLES, sampleText } from '../../services/forms/samples.js';
import { openForm, pageOver } from '../fill-in.js';
import { keyed, userTask } from '../models.js';
import { engine, start, variablesOf } from './setting.js';

const page = pageOver(engine);

function asHeld({ type, value }) {
  if (type === 'Date') return { type, value: Date.parse(value) };
  return { type, value: /Integer|Long|Double/.test(type) ? Number(value) : value };
}

test.each(Object.entries(SAMPLES))(
  'every component of %s goes through a draft and the handler into the engine',
  async (name, { variables, entries, sent }) => {
    const key = `${name.endsWith('.form') ? 'camunda-forms' : 'embedded'}:deployment:${name}`;
    const files = { [name]: sampleText(name) };
    const started = await start({ steps: [keyed(key), userTask('b')], files, variables });
    const { id, ...task } = await page.getTask(started.id);
    const form = await openForm(page, { id, ...task });
    for (const [path, value] of Object.entries(entries)) form.setValue(path, value);
    const { version, payload } = await page.saveTask(id, {
      version: task.version,
      payload: form.toXml(),
    });
    await page.completeTask(id, { version, payload, outcome: 'COMPLETE' });

    const held = (all) =>
      Object.fromEntries(Object.entries(all).map(([key, each]) => [key, asHeld(each)]));
    const { initiator, ...stored } = JSON.parse(await variablesOf(started));
    expect(initiator.value).toBe('carol');
    expect(held(stored)).toEqual(held({ ...variables, ...sent }));
    expect((await page.getTask(id)).state).toBe('COMPLETED');
  },
);
