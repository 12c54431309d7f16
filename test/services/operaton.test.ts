import { createOperatonTaskService } from 'human-task-form/operaton';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { readDefinitionFile } from '../../src/services/operaton/definition-file.js';
import { listen } from '../support/listen.js';

// What needs no engine. The rest is in test/engines.

const SECRET = 'pässword-1234';
const auth = { username: 'forms', password: SECRET };

const serving = async (answer) => `${await listen(answer)}/engine-rest/`;

const failureOf = (options, read?) =>
  createOperatonTaskService({ auth, ...options })
    .as('ann')
    .getTask('1', read)
    .catch((error) => error);

describe('the connection', () => {
  test('sends a password in UTF-8, or a fresh token, and encodes the user', async () => {
    const seen = [];
    const url = await serving((request, response) => {
      seen.push([request.url, request.headers.authorization]);
      response.writeHead(500).end();
    });
    await failureOf({ url });
    const engine = createOperatonTaskService({
      url,
      auth: { username: 'forms', token: () => 't1' },
    });
    await expect(engine.as('a&b=c/d').listTasks()).rejects.toThrow();
    expect(seen).toEqual([
      [
        '/engine-rest/group?member=ann',
        `Basic ${Buffer.from(`forms:${SECRET}`).toString('base64')}`,
      ],
      ['/engine-rest/group?member=a%26b%3Dc%2Fd', 'Bearer t1'],
    ]);
  });

  test.each([
    [
      'a refused login',
      'server',
      (response) => response.writeHead(401).end(`{"message":"${SECRET}"}`),
    ],
    ['a proxy that takes no more', 'invalid', (response) => response.writeHead(413).end('<html>')],
    ['a login page', 'server', (response) => response.end('<html>')],
    ['a redirect', 'server', (response) => response.writeHead(302, { location: '/b' }).end()],
    ['a gateway with no engine', 'network', (response) => response.writeHead(503).end()],
    ['a dropped connection', 'network', (response) => response.destroy()],
  ])('reports %s with neither credentials nor address', async (_, code, answer) => {
    let requests = 0;
    const error = await failureOf({
      url: await serving((_, response) => ++requests && answer(response)),
    });
    expect([error.code, requests]).toEqual([code, 1]);
    expect(error.message).not.toContain('127.0.0.1');
    expect(inspect(error, { depth: 9 })).not.toMatch(/1234|Basic/);
  });

  test('does not quote a token that is unfit for a header', async () => {
    const token = () => `a\n${SECRET}`;
    const error = await failureOf({ url: await serving(), auth: { username: 'forms', token } });
    expect(error.code).toBe('server');
    expect(inspect(error, { depth: 9 })).not.toContain('1234');
  });

  test('gives up on a silent engine, and when the caller does', async () => {
    const silent = await failureOf({ url: await serving(), timeout: 1 });
    expect(silent).toMatchObject({ code: 'network', message: expect.stringContaining('in time') });
    const caller = new AbortController();
    const url = await serving(() => caller.abort());
    expect((await failureOf({ url }, caller)).name).toBe('AbortError');
  });

  test.each([undefined, 'engine-rest', 'ftp://localhost/', `http://forms:${SECRET}@localhost/`])(
    'is not made with the url %s',
    (url) => {
      expect(() => createOperatonTaskService({ url })).toThrow(
        new TypeError('Pass a url like https://host/engine-rest, and any credentials as auth.'),
      );
    },
  );

  test.each([undefined, '', {}, 'a\nb'])('does not act for the user %j', (user) => {
    const engine = createOperatonTaskService({ url: 'http://localhost/engine-rest' });
    expect(() => engine.as(user)).toThrow('Pass the id of a user');
  });
});

describe('a task definition', () => {
  const read = (text) => readDefinitionFile(new TextEncoder().encode(text), 'a.json');
  const valid = { version: 1, outcomes: ['OK'], schema: 'a.xsd' };

  test('may start with a byte order mark, and must be JSON', () => {
    expect(read(`\uFEFF${JSON.stringify(valid)}`)).toEqual(valid);
    expect(() => read('{ version: 1 }')).toThrow('a.json: The file is not JSON');
  });

  test('is read as UTF-16 if it is, and refused in an encoding that would be misread', () => {
    const text = JSON.stringify({ ...valid, outcomes: ['JÄ'] });
    expect(readDefinitionFile(Buffer.from(`\uFEFF${text}`, 'utf16le'), 'a.json').outcomes).toEqual([
      'JÄ',
    ]);
    expect(() => readDefinitionFile(Buffer.from(text, 'latin1'), 'a.json')).toThrow(
      'not valid UTF-8',
    );
  });

  test.each([
    [{ version: undefined }, 'must have "version": 1'],
    [{ version: 2, novelty: true }, 'is of version 2'],
    [{ outcomes: [] }, '"outcomes" is missing or has a wrong value'],
    [{ readonly: ['a'] }, 'has the unknown key "readonly"'],
    [
      { access: { payload: { assignee: 'all' } } },
      '"access.payload.assignee" must be one of none,',
    ],
    [{ access: { payload: { asignee: 'read' } } }, 'asignee'],
    [{ access: { items: { 'line[2]': {} } } }, 'a path with no index'],
    [{ schema: undefined }, 'either "schema" or "variables"'],
    [{ schema: undefined, variables: { 'a b': 'Long' } }, 'a name that XML allows'],
    [{ schema: undefined, variables: {}, payloadVariable: 'a' }, 'go with "schema"'],
    [{ commentRequired: ['NO'] }, 'which is not an outcome'],
    [{ rules: { rules: [] } }, 'Stored rules must have "version": 1'],
  ])('is refused with %j', (change, reason) => {
    expect(() => read(JSON.stringify({ ...valid, ...change }))).toThrow(
      expect.objectContaining({ location: 'a.json', reason: expect.stringContaining(reason) }),
    );
  });
});
