import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';
import { listen } from '../support/listen.js';
import { complex, el, xsd } from '../support/schemas.js';
import { project } from './project.js';
import { ORDER_XSD } from './samples.js';

const SHARED = xsd(el('id', 'xs:int') + el('other'), 'targetNamespace="urn:shared"');
const importing = (location) =>
  xsd(
    `<xs:import namespace="urn:shared" ${location ? `schemaLocation="${location}"` : ''}/>` +
      el('r', complex('<xs:element ref="s:id"/>')),
    'xmlns:s="urn:shared"',
  );
const FINE = { code: 0, stdout: expect.stringMatching(/^id +integer/m) };
const failing = (code, text) => ({ code, stderr: expect.stringContaining(text) });

describe('the command line', () => {
  test('--version is that of the package', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(await run(['--version'])).toEqual({ code: 0, stdout: `${version}\n` });
  });

  test('--help and the manual name the same options', async () => {
    const { code, stdout } = await run(['check', '--help']);
    const optionsIn = (text) => new Set(text.match(/--[a-z][\w-]+/g));
    expect(code).toBe(0);
    const pages = ['cli', 'doctor', 'preview'].map((name) =>
      readFileSync(`docs/${name}.md`, 'utf8'),
    );
    expect(optionsIn(stdout)).toEqual(optionsIn(pages.join()));
  });

  test.each([
    ['', 'Give a command'],
    ['chek a.xsd', 'There is no command "chek"'],
    ['check', 'check needs a schema'],
    ['types a.xsd a.xml', '"a.xml" is one file too many'],
    ['check a.xsd --jsno', "Unknown option '--jsno'"],
    ['check a.xsd --root', "'--root <value>' argument missing"],
    ['check a.xsd --out a.ts', '--out is not an option of check'],
    ['check a.xsd --root a --root-type b', 'either --root or --root-type'],
    ['check a.xsd --map oramds:', '--map needs <from>=<to>'],
    ['check a.xsd --fetch yes', '--fetch needs an http(s) URL'],
    ['types a.xsd --name a-b', '--name needs a name'],
  ])('"%s" ends with 2', async (line, message) => {
    expect(await run(line.split(' ').filter(Boolean))).toEqual(failing(2, message));
  });

  test.each([
    [['none.xsd'], 'none.xsd: Cannot read the file: there is no such file'],
    [['folder'], 'it is a folder'],
    [['cut.xml'], 'cut.xml, line'],
    [['order.xsd', 'none.xml'], 'none.xml: Cannot read the file'],
    [['order.xsd', 'cut.xml'], 'cut.xml, line'],
    [['order.xsd', '--rules', 'cut.xml'], 'cut.xml: The file is not JSON'],
    [['order.xsd', '--rules', 'a.json'], 'a.json: The set of rules has the unknown key "rulez"'],
    [['a.json'], 'a.json: A task definition must have "version": 1'],
  ])('%j ends with 3', async (args, message) => {
    const at = project({
      'order.xsd': ORDER_XSD,
      'folder/a': '',
      'cut.xml': '<order>\n<due>',
      'a.json': '{ "rulez": [] }',
    });
    const paths = args.map((each) => (each.startsWith('--') ? each : at(each)));
    expect(await run(['check', ...paths])).toEqual(failing(3, message));
  });

  test('with --json an error is JSON too', async () => {
    const file = project({ 'a.xsd': xsd(el('r', 'Missing')) })('a.xsd');
    const { code, stdout } = await run(['types', file, '--json']);
    expect(code).toBe(3);
    expect(JSON.parse(stdout).error).toMatchObject({ code: 'schema', location: file, line: 2 });
  });
});

describe('the root', () => {
  const rootOf = async (...args) =>
    JSON.parse((await run(['check', ...args, '--json'])).stdout).root;

  test('is asked for when several elements could be it, and needs no namespace', async () => {
    const at = project({ 'a.xsd': SHARED, 'a.xml': '<id xmlns="urn:shared">1</id>' });
    expect(await run(['check', at('a.xsd')])).toEqual(failing(2, 'The elements are id, other.'));
    expect(await rootOf(at('a.xsd'), '--root', 'other')).toEqual({ element: '{urn:shared}other' });
    expect(await rootOf(at('a.xsd'), at('a.xml'))).toEqual({ element: '{urn:shared}id' });
    expect(await run(['types', at('a.xsd'), '--root', '{urn:b}id'])).toEqual(
      failing(2, 'Give the namespace of the element "id": {urn:shared}id.'),
    );
  });

  test('may be a type', async () => {
    const at = project({ 'one.xsd': xsd(complex(el('a'), '', 'Only')), 'order.xsd': ORDER_XSD });
    expect(await rootOf(at('one.xsd'))).toEqual({ type: '{}Only' });
    expect(await rootOf(at('order.xsd'), '--root-type', 'Card')).toEqual({ type: '{}Card' });
  });
});

describe('imports', () => {
  test('--map says where an oramds: location is', async () => {
    const at = project({ 'a.xsd': importing('oramds:/apps/x/s.xsd'), 'mds/x/s.xsd': SHARED });
    const check = (...options) => run(['check', at('a.xsd'), ...options]);
    expect(await check()).toEqual(failing(3, 'Point to a copy with --map'));
    expect(await check('--map', 'oramds:=no', '--map', `oramds:/apps/=${at('mds')}`)).toEqual(FINE);
    expect(await check('--map', 'oramds:/apps/=no/')).toEqual(failing(3, 'mapped to "no/x/s.xsd"'));
  });

  test('a file: URL is read, and --schema answers an import with no location', async () => {
    const shared = project({ 's 1.xsd': SHARED })('s 1.xsd');
    const at = project({ 'a.xsd': importing(pathToFileURL(shared)), 'b.xsd': importing('') });
    expect(await run(['check', at('a.xsd')])).toEqual(FINE);
    expect(await run(['check', at('b.xsd'), '--schema', shared])).toEqual(FINE);
  });

  test('a URL is fetched only when --fetch covers it', async () => {
    const asked = [];
    const origin = await listen((request, response) => {
      asked.push(request.url);
      response.end(SHARED);
    });
    const url = `${origin}/xsd/service?XSD=s`;
    const at = project({ 'a.xsd': importing(url), 's.xsd': SHARED });
    const check = (...options) => run(['check', at('a.xsd'), ...options]);
    expect(await check()).toEqual(failing(3, 'allow the download with --fetch'));
    expect(await check('--fetch', `${origin}/other/`)).toEqual(failing(3, 'allowed URL'));
    expect(await check('--map', `${url}=${at('s.xsd')}`)).toEqual(FINE);
    expect(asked).toEqual([]);
    expect(await check('--fetch', `${origin}/xsd/`)).toEqual(FINE);
    expect(asked).toEqual(['/xsd/service?XSD=s']);
  });
});
