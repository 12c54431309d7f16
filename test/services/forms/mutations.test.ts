import { DocumentError } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { readModel } from '../../../src/services/operaton/forms/model.js';
import { defaultLimits } from '../../../src/xml/limits.js';
import { dice } from '../../support/generated.js';
import { bpmn, openForm, read, typed } from './open-form.js';
import { SAMPLES, sampleText } from './samples.js';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 120);
const PIECES = [
  '',
  '<',
  '>',
  '&',
  '"',
  "'",
  '{{',
  '}}',
  '${',
  '(',
  ']',
  '.',
  '-',
  '0',
  '\0',
  '__proto__',
];
const VALUES = [
  null,
  true,
  -1,
  1e30,
  0,
  '',
  '=',
  '=this',
  '=a.b[1]',
  '=-(',
  'name',
  'lines',
  'a.b',
  [],
  {},
  '\0',
  'group',
  'table',
  'dynamiclist',
  'expression',
  'select',
  '=name',
  '=lines',
  '=not()',
  '{{#loop lines}}{{this}}',
];

const MODEL = bpmn(`<userTask id="a"><extensionElements><c:formData>
    <c:formField id="n" label="\${who}" type="long" defaultValue="\${1 + 2}"><c:validation>
      <c:constraint name="min" config="1"/><c:constraint name="max" config="9"/></c:validation></c:formField>
    <c:formField id="d" type="date" datePattern="dd.MM.yyyy" defaultValue="01.02.2030"/>
    <c:formField id="e" type="enum"><c:value id="x" name="X"/></c:formField>
  </c:formData></extensionElements></userTask>
  <userTask id="b"/><exclusiveGateway id="g" default="f"/><sequenceFlow sourceRef="b" targetRef="g"/>
  <sequenceFlow sourceRef="g" targetRef="g"><conditionExpression>\${x == 'A' and (y > 1 or !z)}</conditionExpression></sequenceFlow>
  <sequenceFlow id="f" sourceRef="g" targetRef="a"/>
  <extensionElements><c:potentialStarter><resourceAssignmentExpression>
    <formalExpression>user(ann), clerks</formalExpression></resourceAssignmentExpression></c:potentialStarter></extensionElements>
  <startEvent id="m"><messageEventDefinition/></startEvent>
  <startEvent id="s" c:initiator="by"><extensionElements><c:formData businessKey="k">
    <c:formField id="k" type="string"/></c:formData></extensionElements></startEvent>`);

function damaged(text, { roll, pick }) {
  const at = roll(text.length);
  return text.slice(0, at) + pick(PIECES) + text.slice(at + roll(4));
}

/** The same JSON, with a few settings replaced. */
function altered(text, { roll, pick }) {
  const form = JSON.parse(text);
  const owners = (each) =>
    typeof each === 'object' && each ? [each, ...Object.values(each).flatMap(owners)] : [];
  for (let count = 1 + roll(3); count > 0; count--) {
    const owner = pick(owners(form));
    owner[pick(Object.keys(owner))] = structuredClone(pick(VALUES));
  }
  return JSON.stringify(form);
}

/** What is read must also open with sound rules, and give its variables back. */
async function outcomesOf(mutate, sourcesOf, variables) {
  const random = dice(SEED);
  const outcomes = new Set();
  for (let round = 0; round < ROUNDS; round++) {
    const content = mutate(random);
    try {
      for (const source of sourcesOf(content))
        if (source.kind !== 'scripted') (await openForm(source, variables)).submission();
      outcomes.add('read');
    } catch (error) {
      const isClear =
        error instanceof DocumentError && /^(?!form\.xsd|payload|rules)/.test(error.location);
      outcomes.add(isClear ? 'refused' : `${error.stack}\n${content}`);
    }
  }
  return [...outcomes].filter((each) => each !== 'refused');
}

test('a damaged model gives forms that open, or an error that names the file', async () => {
  const sourcesOf = (text) => readModel(text, 'a.bpmn', defaultLimits).map(({ source }) => source);
  expect(await outcomesOf((random) => damaged(MODEL, random), sourcesOf, {})).toEqual(['read']);
});

test.each([
  ['inputs.form', damaged],
  ['inputs.form', altered],
  ['structure.form', damaged],
  ['structure.form', altered],
  ['controls.html', damaged],
])('a damaged %s opens, or gives an error that names the file (%#)', async (name, change) => {
  const mutate = (random) => change(sampleText(name), random);
  const outcomes = await outcomesOf(mutate, (text) => [read(text, name)], SAMPLES[name].variables);
  expect(outcomes).toEqual(['read']);
});

test.each([damaged, altered])(
  'a damaged Json variable is shown or named, and never rewritten (%#)',
  async (change) => {
    const random = dice(SEED);
    const text = '{"a":[{"b":1.50,"c":null},{"b":"x","d":{"e":[true]}}],"f g":"\\n","h":{}}';
    for (let round = 0; round < ROUNDS; round++) {
      const variables = { v: typed('Json', change(text, random)) };
      const { form, submission } = await openForm({ kind: 'none', tested: [] }, variables);
      expect([form.variables.length + form.notices.length > 0, submission()]).toEqual([true, {}]);
    }
  },
);
