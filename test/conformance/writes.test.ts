import { loadSchema, openPayload } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler } from 'human-task-form/server';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { replay } from '../../src/payload/merge/replay.js';
import { findItem } from '../../src/payload/paths/locate.js';
import { corpusJson, corpusPath, recordingReader } from '../support/corpus.js';
import { dice, editAtRandom } from '../support/generated.js';

const ROUNDS = 5;
const random = dice(Number(process.env.SEED ?? 1));
const schemas = new Map();
const unindexed = (path) => path.replace(/\[\d+\]/g, '');

describe.each(corpusJson('industry/index.json'))('$instance', (entry) => {
  const { read } = recordingReader(corpusPath('industry'), entry.urls);
  const key = JSON.stringify(entry.schemas);
  const bytes = readFileSync(corpusPath('industry', entry.instance));
  const definition = { name: 'T', outcomes: [], schema: entry.schemas };

  async function prepare() {
    if (!schemas.has(key)) {
      const memory = createMemoryTaskService({ user: 'ann', read, tasks: [] });
      schemas.set(key, { memory, schema: await loadSchema(entry.schemas, { read }) });
    }
    const { memory, schema } = schemas.get(key);
    const loaded = openPayload(schema, bytes);
    const paths = Object.entries(loaded.getValues()).flatMap(([path, text]) =>
      text.trim() ? path : [],
    );
    const handler = createTaskHandler({
      authenticate: () => ({ id: 'ann' }),
      service: () => memory,
    });
    const add = (more) => {
      const id = String(random.roll(1e9));
      memory.addTask({
        id,
        payload: bytes,
        assignee: 'ann',
        owners: ['olga'],
        definition: { ...definition, ...more },
      });
      const init = { method: 'PUT', headers: { 'content-type': 'application/json' } };
      const save = (payload) =>
        handler(
          new Request(`http://localhost/api/human-tasks/${id}/payload`, {
            ...init,
            body: JSON.stringify({ payload, version: 1 }),
          }),
        );
      return { save, seenBy: async (user) => (await memory.as(user).getTask(id)).payload };
    };
    return { schema, paths, add, xml: loaded.toXml() };
  }

  test('the handler takes any edits that the form can make, and no change to a read-only value', async () => {
    const { schema, paths, add, xml } = await prepare();
    for (let round = 0; round < ROUNDS; round++) {
      const edited = openPayload(schema, xml);
      for (let edits = 0; edits < 8; edits++) editAtRandom(edited, random);
      if (!edited.validate().some(({ code }) => code === 'maxOccurs'))
        expect(await (await add().save(edited.toXml())).json()).toHaveProperty('version', 2);

      const [forged, path] = [openPayload(schema, xml), random.pick(paths)];
      forged.setValue(path, 'FORGED');
      expect((await add({ readOnly: [unindexed(path)] }).save(forged.toXml())).status, path).toBe(
        403,
      );
    }
  });

  test("two people's edits to different values merge", async () => {
    const { schema, paths, xml } = await prepare();
    for (let round = 0; round < ROUNDS; round++) {
      const [mine, theirs, both] = [0, 1, 2].map(() => openPayload(schema, xml));
      [...new Set([0, 1, 2, 3, 4, 5].map(() => random.pick(paths)))].forEach((path, index) => {
        for (const payload of [index % 2 ? mine : theirs, both])
          payload.setValue(path, `edit ${index}`);
      });
      const [base, sent, target] = [xml, mine.toXml(), theirs.toXml()].map((text) =>
        openPayload(schema, text),
      );
      expect(replay({ base: base.root, mine: sent.root, target: target.root })).toEqual({
        clashing: [],
        barred: [],
      });
      expect(target.toXml()).toBe(both.toXml());
    }
  });

  test('a withheld value is not sent, and survives an edit beside it', async () => {
    const { schema, paths, add, xml } = await prepare();
    const { root } = openPayload(schema, xml);
    const isFixed = (path) => findItem(root, path).readOnly;
    for (let round = 0; round < ROUNDS; round++) {
      const secret = unindexed(random.pick(paths));
      const path = random.pick(
        paths.filter((each) => !`${unindexed(each)}/`.startsWith(`${secret}/`) && !isFixed(each)),
      );
      const { save, seenBy } = add({ access: { items: { [secret]: { owner: 'read' } } } });
      const [seen, whole] = [openPayload(schema, await seenBy('ann')), openPayload(schema, xml)];
      expect(Object.keys(seen.getValues()).map(unindexed)).not.toContain(secret);
      for (const payload of [seen, whole]) payload.setValue(path, 'edited');
      expect(await (await save(seen.toXml())).json(), `${secret} ${path}`).toHaveProperty(
        'version',
        2,
      );
      expect(await seenBy('olga')).toBe(whole.toXml());
    }
  });
});
