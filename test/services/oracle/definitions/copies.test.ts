import { expect, test, vi } from 'vitest';
import { reader, xsd } from '../../../support/schemas.js';
import { payloadXsd, SEED, setUp, taskFile } from '../setup.js';
import { compositeXml } from '../stand-in/composites.js';
import { copiesOf, inFolder, PROJECT } from './deployed.js';

const filesAt = (location: string, imports = '', parameters = '') => ({
  [location]: taskFile('/p.xsd', parameters),
  '/p.xsd': payloadXsd(imports),
});

test.each(['Shop/SOA/HumanTasks/Refund.task', 'Shop/HumanTasks/Refund.task', 'Shop/Refund.task'])(
  'a .task file is found at %s, and read for the first task only',
  async (location) => {
    const read = vi.fn(reader(filesAt(location)));
    const { server, ann, id } = await setUp({ options: { read } });
    await ann.getSchema(await ann.getTask(id));
    read.mockClear();
    const second = await ann.getTask(server.add(SEED).id);
    await ann.getSchema(second);
    expect([second.definition.name, read.mock.calls]).toEqual(['Refund', []]);
  },
);

test('a missing file is named, and found once it is there', async () => {
  const files = {};
  const { ann, id } = await setUp({ options: { read: reader(files), fromServer: false } });
  await expect(ann.getSchema(await ann.getTask(id))).rejects.toThrow(
    /none of Shop\/SOA\/HumanTasks\/Refund.task.*locate/,
  );
  Object.assign(files, filesAt('Shop/Refund.task'));
  expect((await ann.getTask(id)).definition.schema).toBe('/p.xsd');
});

test('composite.xml says where a .task file is, before any usual place', async () => {
  const read = copiesOf({ 'HumanTasks/Refund.task': taskFile('/left-over.xsd') });
  const { ann, id } = await setUp({ options: { read } });
  expect((await ann.getTask(id)).definition.schema).toBe('Shop/SOA/Schemas/P.xsd');
});

test('listed composites are told apart by the name and revision in them', async () => {
  const projects = [
    ['other', 'Other', '1.0'],
    ['new', 'Shop', '2.0'],
    ['old', 'Shop', '1.0'],
  ].map(([folder, name, revision]) => {
    const composite = compositeXml(name, { Refund: 'flow/approval.task' }, revision);
    return inFolder(folder, { ...PROJECT, 'composite.xml': composite });
  });
  const composites = ['gone', 'other', 'new', 'old'].map((each) => `${each}/composite.xml`);
  const read = reader(Object.assign({}, ...projects));
  const { ann, id } = await setUp({ options: { read, composites } });
  expect((await ann.getTask(id)).definition.schema).toBe('old/Schemas/P.xsd');
});

test.each([
  [{ read: undefined, fromServer: false }, /Pass read/],
  [{ read: './composites' }, /Pass read/],
  [{ composites: 'composite.xml' }, /composites must be a list/],
  [{ locales: ['../x'] }, /locales must be a list/],
  [{ schemaFallback: true }, /schemaFallback must be 'infer'/],
])('the options %j are refused', async (options, message) => {
  await expect(setUp({ options: options as object })).rejects.toThrow(message);
});

test('locate gets the parts of the definition id', async () => {
  const { ann, id } = await setUp({
    seed: { definitionId: 'hr/Shop!2.1*soa_1/Refund' },
    options: {
      read: reader(filesAt('hr Shop 2.1 Refund')),
      locate: ({ partition, composite, revision, name }) =>
        [partition, composite, revision, name].join(' '),
    },
  });
  expect((await ann.getTask(id)).definition.name).toBe('Refund');
});

test('a definition id that is a namespace is located by the component that it belongs to', async () => {
  const unknown =
    '<sca><componentName>Refund</componentName><compositeName>Shop</compositeName></sca>';
  const { ann, id } = await setUp({ seed: { definitionId: 'http://example.com/Refund', unknown } });
  expect((await ann.getTask(id)).definition.name).toBe('Refund');
});

test('a definition id cannot lead out of the folder', async () => {
  const read = vi.fn(reader({}));
  const seed = { definitionId: 'default/..!1.0/Refund' };
  const { ann, id } = await setUp({ seed, options: { read } });
  await expect(ann.getSchema(await ann.getTask(id))).rejects.toThrow(/does not name the composite/);
  expect(read).not.toHaveBeenCalled();
});

test.each([
  ['oramds:/apps/x/b.xsd', ['mds/x/b.xsd']],
  ['oramds:///apps/x/b.xsd', ['mds/x/b.xsd']],
  ['oramds:/apps/hr/b.xsd', ['people/b.xsd']],
  ['oramds:/apps2/b.xsd', []],
  ['oramds:/apps/../../b.xsd', []],
  ['oramds:/apps/%2E%2E/b.xsd', []],
  ['oramds:/apps/x?/../../../b.xsd', []],
])('an import of %s reads %j', async (location, expected) => {
  const files = filesAt(
    'Shop/Refund.task',
    `<xs:import namespace="urn:b" schemaLocation="${location}"/>`,
  );
  const asked: string[] = [];
  const read = async (each: string) => {
    if (!each.endsWith('b.xsd')) return reader(files)(each);
    asked.push(each);
    return xsd('', 'targetNamespace="urn:b"');
  };
  const oramds = { '/apps': 'mds', 'oramds:/apps/hr/': 'people/' };
  const { ann, id } = await setUp({ options: { read, oramds } });
  const { warnings } = await ann.getSchema(await ann.getTask(id));
  expect(asked).toEqual(expected);
  expect(warnings).toHaveLength(1 - expected.length);
});

test('extend adds to the definition, and picks the flex fields', async () => {
  const parameter = '<messageAttribute name="limit" updatable="false"/>';
  const additions = {
    labels: { note: 'Remark' },
    help: [{ title: 'Policy', url: 'https://example.com' }],
    commentRequired: ['APPROVE'],
  };
  const { ann, id } = await setUp({
    seed: {
      flex: { textAttribute1: 'North', textAttribute2: 'not shown', numberAttribute1: '3.10' },
    },
    options: {
      read: reader(filesAt('Shop/Refund.task', '', parameter)),
      extend: async ({ name }) => ({
        ...additions,
        readOnly: ['note'],
        restrictedActions: ['suspend'],
        flexFields: { textAttribute1: 'Region', numberAttribute1: name, urlAttribute1: 'Unset' },
      }),
    },
  });
  const { definition, fields, actions, version } = await ann.getTask(id);
  expect(definition).toMatchObject({ ...additions, readOnly: ['limit', 'note'] });
  expect(fields).toEqual({ Region: 'North', Refund: '3.10' });
  expect(actions).not.toContain('suspend');
  await expect(ann.act(id, { action: 'suspend', version })).rejects.toMatchObject({
    code: 'forbidden',
  });
});

test.each([
  [undefined, undefined, undefined],
  [undefined, true, { Region: 'North' }],
  [{}, true, undefined],
])(
  'with flexFields %j and labelledFlexFields %j, it shows %j',
  async (flexFields, is, expected) => {
    const { ann, id } = await setUp({
      seed: { flex: { textAttribute1: 'North' }, flexLabels: { textAttribute1: 'Region' } },
      options: { extend: () => ({ flexFields }), labelledFlexFields: is },
    });
    expect((await ann.getTask(id)).fields).toEqual(expected);
  },
);
