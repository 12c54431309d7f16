import fc from 'fast-check';
import { createOperatonTaskService } from 'human-task-form/operaton';
import { posix, win32 } from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { readDefinitionFile } from '../../src/services/operaton/definition-file.js';
import { appPath } from '../../src/services/operaton/deployed/app-path.js';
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
    await createOperatonTaskService({ url, auth }).as('ann').listTasks().catch(String);
    const basic = `Basic ${Buffer.from(`forms:${SECRET}`).toString('base64')}`;
    expect(seen[0][1]).toBe(basic);
    const engine = createOperatonTaskService({
      url,
      auth: { username: 'forms', token: () => 't1' },
      adminGroups: ['leads'],
    });
    await expect(engine.as('a&b=c/d').listTasks()).rejects.toThrow();
    expect(seen).toContainEqual([
      '/engine-rest/group?member=a%26b%3Dc%2Fd&firstResult=0&maxResults=1000',
      'Bearer t1',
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
    const asked = [];
    const error = await failureOf({
      url: await serving(({ url }, response) => asked.push(url) && answer(response)),
    });
    expect(error.code).toBe(code);
    expect(asked).toEqual([...new Set(asked)].filter((url) => url !== '/b'));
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

  test("comes down to the engine's limit of results, and reads on in pages", async () => {
    const groups = Array.from({ length: 5 }, (_, at) => ({ id: `g${at}` }));
    let candidates;
    const fetch = async (to, { body }) => {
      const { pathname, searchParams } = new URL(to);
      const [first, most] = ['firstResult', 'maxResults'].map((name) => +searchParams.get(name));
      if (most > 2)
        return Response.json({ message: 'Max results limit of 2 exceeded!' }, { status: 400 });
      candidates ??= body && JSON.parse(body).orQueries?.[0].candidateGroups;
      return Response.json(pathname === '/group' ? groups.slice(first, first + most) : []);
    };
    const engine = createOperatonTaskService({
      url: 'http://localhost/',
      fetch,
      adminGroups: ['a'],
    });
    expect(await engine.as('ann').listTasks()).toMatchObject({ tasks: [], hasMore: false });
    expect(candidates).toEqual(['g0', 'g1', 'g2', 'g3', 'g4']);
  });

  test.each([
    [
      { definitions: { a: { version: 1, outcomes: ['OK'] } } },
      'definitions["a"]: The definition needs either',
    ],
    [{ definitions: { a: 'a.form' } }, 'definitions["a"]: It names a file, so pass "read" too.'],
    [{ definitions: { a: 'a.txt' }, read() {} }, 'Name a .json, .form or .html file.'],
    [{ read: './forms' }, 'Pass read as a function'],
    [{ defaultCandidateGroups: 'clerks' }, 'as a list'],
  ])('is not made with %j', (options, reason) => {
    expect(() => createOperatonTaskService({ url: 'http://localhost/', ...options })).toThrow(
      reason,
    );
  });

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
    [{ schema: undefined, variables: {}, payloadVariable: 'a' }, 'go with "schema"'],
    [{ commentRequired: ['NO'] }, 'which is not an outcome'],
    [{ rules: { rules: [] } }, 'Stored rules must have "version": 1'],
  ])('is refused with %j', (change, reason) => {
    expect(() => read(JSON.stringify({ ...valid, ...change }))).toThrow(
      expect.objectContaining({ location: 'a.json', reason: expect.stringContaining(reason) }),
    );
  });
});

test("no form key's path leads out of the root, however it is spelt", () => {
  const step = fc.constantFrom(
    'a',
    '.',
    '..',
    '/',
    '/',
    '\\',
    '%2e',
    '%2F',
    ':',
    'C',
    ' ',
    ';',
    '?',
    '\0',
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const path = appPath(steps.join(''));
      if (path === undefined) return;
      expect(posix.resolve('/root', path)).toMatch(/^\/root\/./);
      expect(win32.resolve('D:\\root', path)).toMatch(/^D:\\root\\./);
      expect(new URL(path, 'http://localhost/root/').href).toMatch(/^http:\/\/localhost\/root\/./);
    }),
    { seed: 1, numRuns: 5_000 },
  );
  expect(appPath('/forms/./my form.html?v=2')).toBe('forms/my form.html');
});
