import { expect, test } from 'vitest';
import { openForm, sourceOf, typed } from './open-form.js';

const field = (attributes, constraints = {}, inside = '') =>
  `<c:formField ${attributes}>${inside}<c:validation>${Object.entries(constraints)
    .map(([name, config]) => `<c:constraint name="${name}" config="${config}"/>`)
    .join('')}</c:validation></c:formField>`;
const task = (content) =>
  sourceOf(`<userTask id="t"><extensionElements>${content}</extensionElements></userTask>`);
const open = (fields, variables?) =>
  openForm(task(`<c:formData>${fields.join('')}</c:formData>`), variables);

test('each type of field is shown with its label, and stored with its type', async () => {
  const { item, set, submission } = await open([
    field('id="first name" label="Who?" type="string"'),
    field('id="count" type="long"'),
    field('id="ok" type="boolean"'),
    field('id="due" type="date"'),
    field('id="size" type="enum"', {}, '<c:value id="s" name="Small"/><c:value id="l"/>'),
  ]);
  expect(item('first_x0020_name').label).toBe('Who?');
  expect(item('size').options).toEqual(['s', 'l']);
  set({ first_x0020_name: 'Ann', count: '9007199254740993', due: '2030-01-05', size: 'l' });
  expect(submission()).toEqual({
    'first name': typed('String', 'Ann'),
    count: typed('Long', '9007199254740993'),
    ok: typed('Boolean', false),
    due: typed('String', '05/01/2030'),
    size: typed('String', 'l'),
  });
});

test.each([
  ['long', { min: 1, max: 10 }, ['1', '9'], ['0', '10']],
  ['string', { minlength: 2, maxlength: 3 }, ['ab', 'abc'], ['a', 'abcd']],
])('the bounds of a %s mean what they do to the engine', async (type, constraints, good, bad) => {
  const { set, errors, submission } = await open([field(`id="a" type="${type}"`, constraints)]);
  expect(submission().a.value).toBeNull();
  for (const a of [...good, ...bad]) {
    set({ a });
    expect(await errors()).toEqual(bad.includes(a) ? ['a'] : []);
  }
  expect(submission).toThrow('does not fit');
});

test('a required field blocks even if its variable is an empty text', async () => {
  const { errors } = await open([field('id="a" type="string"', { required: '' })], {
    a: typed('String', ''),
  });
  expect(await errors()).toEqual(['a']);
});

test('a read-only field is never sent, and other variables stay out of the payload', async () => {
  const { form, item, schema } = await open([field('id="a" type="string"', { readonly: '' })], {
    a: typed('String', 'mine'),
    secret: typed('String', 'hush'),
  });
  expect(item('a').readOnly).toBe(true);
  expect(JSON.stringify(form)).not.toContain('hush');
  expect(form.submission(form.payload.replace('mine', 'yours'), schema)).toEqual({});
});

test('defaults and labels are worked out, and a variable that exists is sent so that it beats its default', async () => {
  const { item, payload, submission, notices } = await open(
    [
      field('id="a" label="Mail to ${who}" type="string" defaultValue="Dear ${who}"'),
      field('id="b" type="long" defaultValue="${count * 2}"'),
      field('id="count" type="long" defaultValue="1"'),
      field('id="d" type="date" defaultValue="24/12/2030"'),
      field('id="e" type="string" defaultValue="${missing}"'),
      field('id="f" type="string" defaultValue="${dateTime().toString()}"'),
    ],
    { who: typed('String', 'Ann'), count: typed('Long', '21') },
  );
  expect(item('a').label).toBe('Mail to Ann');
  expect(payload.getValues()).toEqual({ a: 'Dear Ann', b: '42', count: '21', d: '2030-12-24' });
  expect(submission()).toEqual({
    a: typed('String', 'Dear Ann'),
    b: typed('Long', '42'),
    count: typed('Long', '21'),
    d: typed('String', '24/12/2030'),
    e: typed('String', ''),
  });
  expect(notices).toEqual([
    expect.stringMatching(/“e”.*no effect.*missing/),
    expect.stringMatching(/“f”.*fills it in.*dateTime\(\)/),
  ]);
});

test('a locked field is sent blank where the engine would fail on its default', async () => {
  const { submission } = await open([field('id="a" type="enum" defaultValue="#{users}"')]);
  expect(submission()).toEqual({ a: typed('String', null) });
});

test.each(['2030-01-05T00:00:00.000+0900', '2030-01-04T18:00:00.000-0600'])(
  'the date %s shows as its day, and is not rewritten',
  async (value) => {
    const { payload, submission } = await open([field('id="a" type="date"')], {
      a: typed('Date', value),
    });
    expect([payload.getValue('a'), submission()]).toEqual(['2030-01-05', {}]);
  },
);

test('a form property has the path of its variable, and is sent by its id', async () => {
  const { form, item, set, submission } = await openForm(
    task(`<c:formProperty id="when" variable="due" type="date" datePattern="d.M.yyyy" required="true"/>
      <c:formProperty id="who" writable="false"/><c:formProperty id="secret" readable="false"/>`),
  );
  expect([form.pathOf('when'), item('who').readOnly, item('secret')]).toEqual([
    'due',
    true,
    undefined,
  ]);
  set({ due: '2030-01-05' });
  expect(submission()).toEqual({ when: typed('String', '5.1.2030') });
});

test('a field whose variable is a Java object is locked and named', async () => {
  const { item, notices, submission } = await open(
    [field('id="a" type="string"', { required: '' })],
    {
      a: typed('Object', 'rO0AB', { objectTypeName: 'com.acme.Order' }),
    },
  );
  expect([item('a').readOnly, submission()]).toEqual([true, {}]);
  expect(notices).toEqual([expect.stringContaining('“a” (com.acme.Order)')]);
});
