import { loadSchema, openPayload } from 'human-task-form/core';
import { readTaskDefinition } from 'human-task-form/oracle';
import { expect, test } from 'vitest';
import {
  editablePaths,
  fillField,
  mendUntilFinished,
  mountTask,
  storedTask,
  withChromium,
} from '../support/chromium.js';
import { corpusJson, corpusPath, recordingReader } from '../support/corpus.js';
import { libxml2 } from '../support/libxml2.js';
import { xsd } from '../support/schemas.js';

const TASK_NAMESPACE = 'http://xmlns.oracle.com/bpel/workflow/task';
const index = corpusJson('oracle/tasks/index.json');
const loadable = index.filter((each) => each.importsResolve).map((each) => each.task);
const BEYOND_LIBXML2 = loadable.find((each) => /Chapter 7.*FlightTicketApproval/.test(each));
const openPage = withChromium();

async function prepare(location) {
  const { files, read } = recordingReader(corpusPath('oracle/tasks'));
  const definition = await readTaskDefinition(location, { read });
  delete files[location];
  return { files, read, definition };
}

async function fillEverything(page) {
  for (const list of await page
    .locator('[data-kind=repeat] > .htf-list-foot > .htf-add')
    .elementHandles()) {
    await list.click();
  }
  const entered = {};
  for (const path of await editablePaths(page)) entered[path] = await fillField(page, path);
  await mendUntilFinished(page);
  return entered;
}

// Most payload schemas have only a type, and libxml2 needs an element to start from.
function verdictOf(files, { schema, root }, xml) {
  const isDeclared = /name="payload"/.test(files[schema]);
  const wrapper = xsd(
    `<xs:include schemaLocation="${schema}"/>` +
      (isDeclared ? '' : `<xs:element name="payload" type="t:${root.type.split('}')[1]}"/>`),
    `targetNamespace="${TASK_NAMESPACE}" xmlns:t="${TASK_NAMESPACE}"`,
  );
  return libxml2({ ...files, 'wrapper.xsd': wrapper }, 'wrapper.xsd', [xml]);
}

test('the corpus has 53 definitions, of which 52 can be loaded', () => {
  expect([index.length, loadable.length]).toEqual([53, 52]);
});

// Read-only parameters come from the process. So each task is first done with nothing locked,
// which proves the whole schema, and that result is then the payload of the real definition.
test.each(loadable)('%s is filled in through its widgets and completed', async (location) => {
  const { files, read, definition } = await prepare(location);
  const schema = await loadSchema(definition.schema, { read });
  const valuesOf = (xml) => openPayload(schema, xml, { root: definition.root }).getValues();
  const complete = async (task) => {
    const page = await openPage('/host/');
    await mountTask(page, { files, ...task });
    const entered = await fillEverything(page);
    const stored = await storedTask(page);
    expect(stored).toMatchObject({ state: 'COMPLETED', outcome: definition.outcomes[0] });
    expect(valuesOf(stored.payload)).toMatchObject(entered);
    if (location === BEYOND_LIBXML2) {
      expect(openPayload(schema, stored.payload, { root: definition.root }).validate()).toEqual([]);
    } else expect(await verdictOf(files, definition, stored.payload)).toEqual([[]]);
    return { entered, xml: stored.payload };
  };

  const unlocked = await complete({ definition: { ...definition, readOnly: [] } });
  const parameters = openPayload(schema, undefined, { root: definition.root }).items;
  expect(Object.keys(unlocked.entered).length > 0).toBe(parameters.length > 0);
  if (definition.readOnly.length === 0) return;

  expect(parameters.map(({ path }) => path)).toEqual(expect.arrayContaining(definition.readOnly));
  const locked = await complete({ definition, payload: unlocked.xml });
  const readOnlyPart = (values) =>
    Object.entries(values).filter(([path]) => definition.readOnly.includes(path.split('/')[0]));
  expect(readOnlyPart(locked.entered)).toEqual([]);
  expect(readOnlyPart(valuesOf(locked.xml))).toEqual(readOnlyPart(valuesOf(unlocked.xml)));

  const page = await openPage('/host/');
  await mountTask(page, { files, definition });
  await fillEverything(page);
  expect((await storedTask(page)).state).toBe('COMPLETED');
});

test('FlightTicketApproval, which libxml2 cannot compile, has one namespace from two files', async () => {
  const { files, read, definition } = await prepare(BEYOND_LIBXML2);
  await loadSchema(definition.schema, { read });
  const page = await openPage('/host/');
  await mountTask(page, { files, definition: { ...definition, readOnly: [] } });
  await fillEverything(page);
  const { payload } = await storedTask(page);

  const names = [...payload.matchAll(/<([\w:]+)/g)].map(([, name]) =>
    name.replace(/.*:/, 'prefix:'),
  );
  expect(names.join(' ')).toBe(
    'prefix:payload prefix:employee FirstName LastName Department prefix:confirmationData ' +
      'FlightNo TravelClass Price DepartureDateTime ReturnDateTime Approved',
  );
  expect(payload).toMatch(/<TravelClass[^>]*>(Economy|Business|First)</);
  expect(payload).toMatch(/<DepartureDateTime[^>]*>2030-01-15T12:30:00</);
});

test('a missing import is named, with the file and the line that asked for it', async () => {
  const { files, read, definition } = await prepare(
    index.find((each) => !each.importsResolve).task,
  );
  const error = await loadSchema(definition.schema, { read }).catch((cause) => cause);
  const askingLine = String(files[error.location])
    .split('\n')
    .slice(error.line - 1)
    .join('\n');
  const missing = /schemaLocation="(.*?)"/.exec(askingLine)[1].split('/').at(-1);

  const page = await openPage('/host/');
  await mountTask(page, { files, definition });
  const shown = await page.getByRole('alert').innerText();
  expect(shown).toContain(`${error.location}, line ${error.line}: Cannot read`);
  expect(shown).toContain(missing);
});
