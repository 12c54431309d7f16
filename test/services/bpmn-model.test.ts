import { DocumentError } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { formInModel } from '../../src/services/operaton/model.js';
import { defaultLimits } from '../../src/xml/limits.js';
import { dice } from '../support/generated.js';

const model = `\uFEFF<?xml version="1.0" encoding="UTF-8"?>
<b:definitions xmlns:b="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:c="http://camunda.org/schema/1.0/bpmn">
  <b:process id="p">
    <b:userTask id="007" c:formKey=" human-task-form:R&amp;D/pr&#252;fen.json "/>
    <b:subProcess><b:userTask id="plain"><b:documentation>1</b:documentation></b:userTask></b:subProcess>
    <b:userTask id="fields"><b:extensionElements><c:formData/></b:extensionElements></b:userTask>
    <b:userTask id="linked" c:formRef="a"/>
    <b:serviceTask id="robot"/>
  </b:process>
</b:definitions>`;
const read = (content, id) => formInModel(content, id, 'a.bpmn', defaultLimits);

test.each([
  ['007', { key: 'human-task-form:R&D/prüfen.json', hasOther: false }],
  ['plain', { key: undefined, hasOther: false }],
  ['fields', { key: undefined, hasOther: true }],
  ['linked', { key: undefined, hasOther: true }],
  ['robot', undefined],
])('the form of the task %s is found in text and in bytes', (id, form) => {
  expect([read(model, id), read(new TextEncoder().encode(model), id)]).toEqual([form, form]);
});

test('a damaged model gives a result, or an error that names the file', () => {
  const { roll, pick } = dice(Number(process.env.SEED ?? 1));
  const outcomes = Array.from({ length: 1500 }, () => {
    const at = roll(model.length);
    const piece = pick([
      '',
      '<',
      '>',
      '&',
      '"',
      '<!DOCTYPE a [',
      '<![CDATA[',
      '<__proto__/>',
      '\0',
    ]);
    try {
      read(model.slice(0, at) + piece + model.slice(at + roll(12)), '007');
      return 'read';
    } catch (error) {
      return error instanceof DocumentError ? error.location : error;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(['read', 'a.bpmn']));
});
