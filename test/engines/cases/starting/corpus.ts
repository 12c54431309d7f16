import { afterAll, describe, expect, test } from 'vitest';
import { corpusJson } from '../../../support/corpus.js';
import { fillIn, openForm, pageOver } from '../../fill-in.js';
import {
  asBuilt,
  declaredTypes,
  expectStored,
  publicModel,
  WITH_FIELDS,
} from '../../public-models.js';
import { codesOf, connect, operator, variablesOf } from '../setting.js';

const STARTS = corpusJson('bpmn', 'index.json').flatMap(({ folder, tasks }) =>
  tasks.filter(({ element }) => element === 'startEvent').map((event) => ({ folder, ...event })),
);

describe('the start forms of the public models', () => {
  const counts = { opened: 0, started: 0, values: 0, scripted: 0 };
  afterAll(() => {
    if (process.env.FIGURES) console.log(counts);
  });

  test.each(STARTS)('$folder, of the kind $kind', async ({ folder, kind, variables, ...event }) => {
    const process = asBuilt(event.process);
    const tenant = `s${crypto.randomUUID().slice(0, 8)}`;
    const { files, read, texts } = publicModel(folder);
    await operator.deploy(files, tenant);
    const page = pageOver(connect({ tenant, read, mayStart: () => true }));
    expect((await page.listProcesses()).map(({ id }) => id)).toContain(process);

    const form = await page.getStartForm(process);
    const payload = await openForm(page, form, page.getStartSchema);
    if (!WITH_FIELDS.includes(kind)) {
      // The corpus leaves out the files of scripted forms.
      expect([codesOf(form), form.actions]).toEqual([['formMissing'], []]);
      return void counts.scripted++;
    }
    expect(form.actions).toEqual(['complete']);
    expect(variables.filter((name) => !payload.hasKey(name))).toEqual([]);
    counts.opened++;

    const uploads = [];
    const uploadFile = (_, file) => (uploads.push(file), `upload:0123456789abcdef/${file.name}`);
    const entered = await fillIn({ uploadFile }, form, payload);
    const { id } = await page.startProcess(process, {
      ...{ version: form.version, outcome: 'SUBMIT', requestId: tenant },
      ...{ payload: payload.toXml(), files: uploads },
    });
    const stored = JSON.parse(await variablesOf({ processInstanceId: id }));
    const { businessKey } = await operator.call('GET', `/process-instance/${id}`);
    const keyField = /formData businessKey="(\w+)"/.exec(files['model.bpmn'])?.[1];
    expect(businessKey).toBe(entered[keyField] ?? null);
    for (const [name, text] of Object.entries(entered).filter(([each]) => each !== keyField)) {
      expect(stored, name).toHaveProperty([name]);
      expectStored(text, stored[name]);
      expect(declaredTypes(texts, name), name).toContain(stored[name].type);
      counts.values++;
    }
    counts.started++;
  });

  test('all open and start, but for the scripted', () =>
    expect(counts).toMatchObject({ opened: 29, started: 29 }));
});
