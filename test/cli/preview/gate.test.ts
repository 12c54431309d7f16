import { get } from 'node:http';
import { expect, test } from 'vitest';
import { project } from '../project.js';
import { ORDER_XSD } from '../samples.js';
import { enter, open, start } from './open.js';

const schema = () => project({ 'order.xsd': ORDER_XSD, 'private.txt': 'private' })('order.xsd');

/** `fetch` would not send all of these headers. */
const statusOf = (url, headers) =>
  new Promise((resolve) => get(url, { headers }, (answer) => resolve(answer.resume().statusCode)));

test('the address lets one browser in, and the terminal gives the next one its own', async () => {
  const { address, said } = await start([schema()]);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?key=[0-9a-f]{48}$/);
  for (const wrong of ['/', '/?key=', '/?key=0'])
    expect(await statusOf(new URL(wrong, address), {})).toBe(403);
  const first = await enter(address);
  expect(await (await first.ask('')).text()).toContain('page.js');

  const before = said.length;
  expect(await statusOf(new URL('/earlier/events', address), {})).toBe(403);
  expect(said).toHaveLength(before);
  expect([await statusOf(address, {}), await statusOf(address, {})]).toEqual([403, 403]);
  expect(said).toHaveLength(before + 1);
  const second = await enter(/http\S+/.exec(said.at(-1))[0]);
  expect([(await first.ask('')).status, (await second.ask('')).status]).toEqual([200, 200]);
});

test('the cookie is kept from scripts, and from other servers on this machine', async () => {
  const { headers } = await fetch((await start([schema()])).address, { redirect: 'manual' });
  const path = headers.get('location').slice(0, -1);
  expect(path).toMatch(/^\/[0-9a-f]{18}$/);
  expect(headers.get('set-cookie')).toContain(`; Path=${path}; HttpOnly`);
});

test('every route wants the cookie, the right host and its own page', async () => {
  const { home, cookie } = await open([schema()]);
  for (const path of ['', 'icon.svg', 'events', 'forms/0/tasks/order']) {
    const refused = [
      {},
      { cookie: `${cookie}0` },
      { cookie, host: `example.test:${new URL(home).port}` },
      { cookie, origin: 'http://127.0.0.1:1' },
      { cookie, 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'script' },
    ];
    const statuses = await Promise.all(
      [{ cookie }, ...refused].map((each) => statusOf(home + path, each)),
    );
    expect(statuses).toEqual([200, 403, 403, 403, 403, 403]);
  }
});

test('no file is served by its path', async () => {
  const { ask } = await open([schema()]);
  for (const path of ['private.txt', 'order.xsd', 'site.ts', '..%2fmain.ts', 'forms/1/tasks/order'])
    expect((await ask(path)).status).toBe(404);
});
