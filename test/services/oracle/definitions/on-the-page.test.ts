import { describe, expect, test } from 'vitest';
import { el } from '../../../support/schemas.js';
import { edit, payloadOf, payloadXsd, setUp, taskFile } from '../setup.js';
import { deployedAs } from '../stand-in/composites.js';
import { copiesOf, overHttp, rule, setUpServer, withConfiguration } from './deployed.js';

const SHOP = 'default/Shop!1.0';
const seed = { unknown: deployedAs('a') };

test('the page learns which deployment a definition is from', async () => {
  const { oracle, id } = await setUp({ seed });
  expect((await overHttp(oracle).getTask(id)).definition.revision).toBe('mds-a a');
});

describe('a required parameter that Oracle withholds', () => {
  async function open(rules: string, additions = {}) {
    const read = copiesOf({
      'flow/approval.task': withConfiguration(
        rules,
        '<messageAttribute name="note"/><messageAttribute name="salary"/>',
      ),
      'Schemas/P.xsd': payloadXsd().replace(el('note'), el('note') + el('salary')),
    });
    const { oracle, id, stored } = await setUp({ options: { read, extend: () => additions } });
    const page = overHttp(oracle);
    const task = await page.getTask(id);
    const approve = () => page.completeTask(id, { ...edit(task, 'second'), outcome: 'APPROVE' });
    return { task, approve, stored };
  }

  test.each([
    ['a rule', `<accessRules>${rule('salary', 'OWNER', 'READ')}</accessRules>`, {}],
    ['rules that cannot be read', '<visibility mask="7"/>', {}],
    ["the host's rule", '', { access: { items: { salary: { owner: 'read' } } } }],
  ])('by %s does not block the outcome', async (_, rules, additions) => {
    const { task, approve, stored } = await open(rules, additions);
    expect(task.access.items).toEqual({ salary: 'none' });
    await approve();
    expect([stored.outcome, /salary/.test(stored.payload)]).toEqual(['APPROVE', false]);
  });

  test('is still asked for in a task with no rules', async () => {
    await expect((await open('')).approve()).rejects.toMatchObject({ code: 'invalid' });
  });
});

describe('a task with no definition to be had', () => {
  test('reaches the page with its payload and outcomes, and only its schema fails', async () => {
    const { oracle, id } = await setUpServer({ seed });
    const page = overHttp(oracle);
    const task = await page.getTask(id);
    expect(task.definition).toMatchObject({ name: 'Refund', outcomes: ['APPROVE', 'REJECT'] });
    expect(task.payload).toContain('first');
    await expect(page.getSchema(task)).rejects.toThrow(/cannot be read/);
  });

  test('is decided through the handler with schemaFallback', async () => {
    const options = { schemaFallback: 'infer' } as const;
    const { oracle, id, stored } = await setUpServer({ seed, options });
    const page = overHttp(oracle);
    const task = await page.getTask(id);
    await page.completeTask(id, { ...edit(task, 'second'), outcome: 'APPROVE' });
    expect([stored.outcome, stored.payload]).toEqual([
      'APPROVE',
      expect.stringContaining('second'),
    ]);
  });

  test('keeps read-only what its .task file says, when only the schema is missing', async () => {
    const parameters = ['note', 'absent'].map(
      (name) => `<messageAttribute name="${name}" updatable="false"/>`,
    );
    const { composites, oracle, id } = await setUpServer({
      seed: { ...seed, payload: payloadOf('first') },
      options: { schemaFallback: 'infer' },
    });
    composites.deploy(SHOP, { 'Refund.task': taskFile('gone.xsd', parameters.join('')) });
    const page = overHttp(oracle);
    const saving = page.saveTask(id, edit(await page.getTask(id), 'second'));
    await expect(saving).rejects.toMatchObject({ code: 'forbidden' });
  });
});
