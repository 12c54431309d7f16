import { readTaskDefinition } from 'human-task-form/oracle';
import { expect, test } from 'vitest';
import { parseTaskFile } from '../../../../src/services/oracle/definitions/task-file.js';
import { defaultLimits } from '../../../../src/xml/limits.js';
import { copiesOf, rule, withConfiguration } from './deployed.js';

const PARAMETERS = `<messageAttribute name="note"/><messageAttribute name="salary"/>
  <messageAttribute name="order" attributeType="ELEMENT" type="n:PurchaseOrder"/>`;

async function accessIn(rules: string) {
  const task = withConfiguration(`<accessRules>${rules}</accessRules>`, PARAMETERS);
  const read = copiesOf({ 'flow/approval.task': task });
  return (await readTaskDefinition('Shop/SOA/flow/approval.task', { read })).access;
}

test.each([
  rule('PAYLOAD', 'ASSIGNEES', 'WRITE') + rule('PAYLOAD', 'CREATOR', 'READ'),
  `<attribute name="PAYLOAD"><role name="ASSIGNEES">WRITE</role><role name="CREATOR">READ</role></attribute>`,
  `<attribute name="PAYLOAD"><read>ASSIGNEES, CREATOR</read><write><role>ASSIGNEES</role></write></attribute>`,
  `<rule><content>PAYLOAD</content><role>ASSIGNEES</role><may>READ</may><may>WRITE</may></rule>
   <rule><content>PAYLOAD</content><role>CREATOR</role><may>READ</may></rule>`,
])('rules are read by their words, however they are nested: %#', async (rules) => {
  expect(await accessIn(rules)).toEqual({ payload: { assignee: 'write', creator: 'read' } });
});

test('a rule on one parameter cancels the rule on the whole payload', async () => {
  const rules = [
    rule('PAYLOAD', 'OWNER', 'READ'),
    rule('order', 'ASSIGNEES', 'READ'),
    rule('PAYLOAD.salary', 'OWNER', 'WRITE'),
  ];
  expect(await accessIn(rules.join(''))).toEqual({
    items: { PurchaseOrder: { assignee: 'read' }, salary: { owner: 'write' } },
  });
});

test('nobody gets more than the highest level that Oracle allows their role', async () => {
  const rules = [
    rule('PAYLOAD', 'ADMIN APPROVERS REVIEWERS PUBLIC', 'WRITE'),
    rule('COMMENTS', 'REVIEWERS APPROVERS', 'ADD'),
    rule('HISTORY', 'OWNER', 'WRITE'),
    rule('ATTACHMENTS', 'CREATOR', 'NONE'),
    rule('ASSIGNEES', 'OWNER', 'READ'),
  ];
  expect(await accessIn(rules.join(''))).toEqual({
    payload: { admin: 'read', approver: 'read', reviewer: 'read' },
    comments: { reviewer: 'write', approver: 'read' },
    history: { owner: 'read' },
    attachments: { creator: 'none' },
  });
});

test.each([
  '',
  rule('PAYLOAD', 'OWNER', 'READ') + rule('PAYLOAD', 'AUDITORS', 'READ'),
  rule('PAYLOAD', 'OWNER', 'READ') + rule('bonus', 'OWNER', 'READ'),
  rule('PAYLOAD', 'OWNER CREATOR', 'READ WRITE'),
  '<rule content="PAYLOAD" participant="OWNER" read="false"/>',
  '<rule content="PAYLOAD" participant="OWNER"/>',
])('no rule is applied from a list that is empty or partly unknown: %#', async (rules) => {
  expect(await accessIn(rules)).toBeUndefined();
});

test.each([
  ['<enableAutoClaim>false</enableAutoClaim>', []],
  ['<enableAutoClaim> true </enableAutoClaim>', ['autoClaim']],
  ['<passwordRequiredOnUpdate>true</passwordRequiredOnUpdate>', ['needsPassword']],
  ['<evidence signaturePolicy="PASSWORD"/>', ['needsPassword']],
  ['<signaturePolicy>CERTIFICATE</signaturePolicy>', ['needsSignature']],
  ['<digitalSignatureRequired>1</digitalSignatureRequired>', ['needsSignature']],
])('%s sets %j', (markup, expected) => {
  const { flags } = parseTaskFile(withConfiguration(markup), 'a.task', defaultLimits);
  expect(Object.keys(flags).filter((name) => flags[name])).toEqual(expected);
});
