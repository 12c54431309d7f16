import { expect, test } from 'vitest';
import { referenceOfKey } from '../../../src/services/operaton/forms/form-key.js';
import { readModel } from '../../../src/services/operaton/forms/model.js';
import { defaultLimits } from '../../../src/xml/limits.js';
import { bpmn } from './open-form.js';

const model = `\uFEFF${bpmn(`
  <startEvent id="start" c:formKey="embedded:app:forms/start.html"/>
  <userTask id="007" c:formKey=" human-task-form:R&amp;D/pr&#252;fen.json " c:assignee="ann"/>
  <subProcess>
    <startEvent id="inner"/>
    <userTask id="plain"><documentation>1</documentation></userTask>
  </subProcess>
  <userTask id="fields" c:candidateGroups="clerks, managers" c:candidateUsers="bob">
    <extensionElements><c:formData><c:formField id="a" type="long"/></c:formData></extensionElements>
  </userTask>
  <userTask id="linked" c:formRef="a" c:formRefBinding="version" c:formRefVersion="2" c:candidateGroups="\${g}"/>
  <serviceTask id="robot"/>`)}`;
const read = (content) => readModel(content, 'a.bpmn', defaultLimits);
const step = (id) => read(model).find((each) => each.id === id);

test('a model gives its user tasks and the events that start it, from text and from bytes', () => {
  expect(read(model).map(({ id }) => id)).toEqual(['start', '007', 'fields', 'linked', 'plain']);
  expect(read(new TextEncoder().encode(model))).toEqual(read(model));
});

test.each([
  ['start', { form: { kind: 'file', format: 'html', home: 'app', path: 'forms/start.html' } }],
  ['007', { form: { kind: 'definition', path: 'R&D/prüfen.json' }, candidates: undefined }],
  ['plain', { form: { kind: 'model' }, source: { kind: 'none' }, candidates: [] }],
  ['fields', { source: { kind: 'fields' }, hasAssignment: true }],
  ['linked', { form: { ref: 'a', binding: 'version', version: '2' }, candidates: undefined }],
])('the model says where the form of %s is, and whose task it is', (id, facts) => {
  expect(step(id)).toMatchObject(facts);
});

test('candidates that the model spells out are known without asking the engine', () => {
  expect(step('fields').candidates.map(({ id, kind }) => `${kind} ${id}`)).toEqual([
    'user bob',
    'group clerks',
    'group managers',
  ]);
});

test.each([
  ['camunda-forms:deployment:a.form', { format: 'camunda-form', home: 'deployment' }],
  ['embedded:app:/forms/a.html?v=2', { path: 'forms/a.html' }],
  ['embedded:app:${name}.html', { kind: 'expression' }],
  ['app:review.jsf', { kind: 'external' }],
])('the key %s is understood', (key, reference) => {
  expect(referenceOfKey(key)).toMatchObject(reference);
});

test('XML that is no model is refused with the file and the cause', () => {
  expect(() => read('<order/>')).toThrow(/^a\.bpmn: The file is not a BPMN model/);
});
