import { openPayload, type TaskService } from 'human-task-form/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { reader, xsd } from '../../../support/schemas.js';
import { payloadXsd, SEED, taskFile } from '../setup.js';
import { deployedAs } from '../stand-in/composites.js';
import {
  copiesOf,
  inFolder,
  overHttp,
  PROJECT,
  setUpServer,
  withConfiguration,
} from './deployed.js';

const SHOP = 'default/Shop!1.0';
const seed = { unknown: deployedAs('a') };
const OTHER = xsd('', 'targetNamespace="urn:b"');
const importing = (location: string) => ({
  ...PROJECT,
  'Schemas/P.xsd': payloadXsd(`<xs:import namespace="urn:b" schemaLocation="${location}"/>`),
});

async function fieldsOf(service: TaskService, id: string): Promise<string[]> {
  const task = await service.getTask(id);
  const { root } = openPayload(await service.getSchema(task), undefined, task.definition);
  return root.children.map(({ path }) => path);
}

describe('files from the server', () => {
  test('a task opens on a page with no copy, and the page does not learn the host', async () => {
    const { composites, oracle, id, server } = await setUpServer({ seed });
    composites.deploy(`${SHOP}*a`, PROJECT);
    const page = overHttp(oracle);
    expect(await fieldsOf(page, id)).toEqual(['note']);
    expect(JSON.stringify(await page.getTask(id))).not.toContain(new URL(server.url).host);
    composites.asked.length = 0;
    await fieldsOf(page, server.add({ ...SEED, ...seed }).id);
    expect(composites.asked).toEqual([]);
  });

  test.each([
    [SHOP, PROJECT],
    [
      `${SHOP}*a`,
      { 'HumanTasks/Refund.task': withConfiguration(''), 'Schemas/P.xsd': payloadXsd() },
    ],
    [`${SHOP}*a`, { 'Refund.task': taskFile('xsd/P.xsd'), 'xsd/P.xsd': payloadXsd() }],
  ])('they are also found in %s, layout %#', async (folder, files) => {
    const { composites, ann, id } = await setUpServer({ seed });
    composites.deploy(folder, files);
    expect(await fieldsOf(ann, id)).toEqual(['note']);
  });

  test('a copy comes first, and fromServer: false never asks', async () => {
    for (const options of [{ read: copiesOf({}) }, { read: reader({}), fromServer: false }]) {
      const { composites, ann, id } = await setUpServer({ seed, options });
      await ann.getTask(id);
      expect(composites.asked).toEqual([]);
    }
  });

  test('a shared schema is fetched through the composite', async () => {
    const { composites, ann, id } = await setUpServer({ seed });
    composites.deploy(`${SHOP}*a`, { ...importing('oramds:/apps/b.xsd'), 'apps/b.xsd': OTHER });
    expect((await ann.getSchema(await ann.getTask(id))).warnings).toEqual([]);
  });

  test("a copy may import from the server's own URL", async () => {
    const files = {};
    const { composites, ann, id, server } = await setUpServer({ options: { read: reader(files) } });
    const url = `${server.url}/soa-infra/services/default/Stock/ep?XSD=xsd/b.xsd`;
    Object.assign(files, inFolder('Shop', importing(url)));
    composites.deploy('default/Stock', { 'ep?XSD=xsd/b.xsd': OTHER });
    expect((await ann.getSchema(await ann.getTask(id))).warnings).toEqual([]);
  });

  test.each([
    'http://other.invalid/soa-infra/services/b.xsd',
    '//other.invalid/b.xsd',
    '{url}/console/b.xsd',
    '{url}/soa-infra/services/../../b.xsd',
    '{url}/soa-infra/services/..;/b.xsd',
    '{url}/soa-infra/services/default/Shop/start?order=b.xsd',
    '%2E%2E/%2E%2E/%2E%2E/%2E%2E/b.xsd',
    '../start',
    'file:///b.xsd',
  ])('an import of %s is neither fetched nor read from disk', async (location) => {
    const read = vi.fn(reader({}));
    const { composites, elsewhere, ann, id, server } = await setUpServer({
      seed,
      options: { read },
    });
    composites.deploy(`${SHOP}*a`, importing(location.replace('{url}', server.url)));
    const task = await ann.getTask(id);
    read.mockClear();
    composites.asked.length = 0;
    expect((await ann.getSchema(task)).warnings).toMatchObject([{ code: 'unreadable' }]);
    expect([composites.asked, elsewhere]).toEqual([[`${SHOP}*a/Schemas/P.xsd`], []]);
    expect(read.mock.calls.flat().filter((each) => !each.startsWith('http'))).toEqual([]);
  });

  test.each([
    [{ status: 302, body: '', headers: { location: '/login' } }, /HTTP 302/],
    ['<!DOCTYPE html><title>Sign in</title>', /a web page/],
    [payloadXsd() + ' '.repeat(20_000), /larger than 20000 bytes/],
  ])('a schema is not taken from bad answer %#', async (answer, reason) => {
    const options = { limits: { maxSize: 20_000 } };
    const { composites, ann, id } = await setUpServer({ seed, options });
    composites.deploy(`${SHOP}*a`, { ...PROJECT, 'Schemas/P.xsd': answer });
    await expect(ann.getSchema(await ann.getTask(id))).rejects.toThrow(reason);
  });

  test('a server that hangs is asked once, and again after a while', async () => {
    const hanging = vi.fn();
    const send: typeof fetch = (url, init) => {
      if (init.method === 'POST') return fetch(url, { ...init, signal: null });
      hanging();
      return new Promise((_, reject) => init.signal.addEventListener('abort', reject));
    };
    const { ann, id } = await setUpServer({ seed, options: { fetch: send, timeout: 20 } });
    await ann.getTask(id);
    await expect(ann.getSchema(await ann.getTask(id))).rejects.toThrow(/did not answer/);
    expect(hanging).toHaveBeenCalledTimes(1);
    vi.setSystemTime(Date.now() + 31_000);
    onTestFinished(() => void vi.useRealTimers());
    await ann.getTask(id);
    expect(hanging).toHaveBeenCalledTimes(2);
  });
});

describe('a revision that is deployed again', () => {
  const CHANGED = { ...PROJECT, 'Schemas/P.xsd': payloadXsd().replace('"note"', '"remark"') };

  test("gives each task its own deployment's schema from the server", async () => {
    const { composites, oracle, id, server } = await setUpServer({ seed });
    composites.deploy(`${SHOP}*a`, PROJECT).deploy(`${SHOP}*b`, CHANGED);
    const page = overHttp(oracle);
    const later = server.add({ ...SEED, unknown: deployedAs('b') }).id;
    const seen = [await fieldsOf(page, id), await fieldsOf(page, later), await fieldsOf(page, id)];
    expect(seen).toEqual([['note'], ['remark'], ['note']]);
  });

  test('has the copies read again, through the handler and the page, by mdsLabel alone', async () => {
    const files = inFolder('Shop', PROJECT);
    const extend = vi.fn();
    const { oracle, id, server } = await setUpServer({
      seed: { unknown: '<mdsLabel>a</mdsLabel>' },
      options: { read: reader(files), extend },
    });
    const page = overHttp(oracle);
    expect(await fieldsOf(page, id)).toEqual(['note']);
    Object.assign(files, inFolder('Shop', CHANGED));
    const later = server.add({ ...SEED, unknown: '<mdsLabel>b</mdsLabel>' }).id;
    expect(await fieldsOf(page, later)).toEqual(['remark']);
    expect(extend).toHaveBeenCalledTimes(1);
  });
});
