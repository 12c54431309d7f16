import { readTaskDefinition } from 'human-task-form/oracle';
import { expect, test } from 'vitest';
import { complex, el, reader, xsd } from '../support/schemas.js';

const WORKFLOW = 'http://xmlns.oracle.com/bpel/workflow';
const task = `<?xml version="1.0"?>
<taskDefinition xmlns="${WORKFLOW}/taskDefinition" targetNamespace="http://example.com/Shop/Returns/Refund">
  <name>Refund</name>
  <title type="STATIC"><value>Refund in €</value></title>
  <workflowConfiguration xmlns="${WORKFLOW}/configuration" xmlns:b="urn:b">
    <outcomes><outcome>PAY</outcome><outcome> REFUSE </outcome></outcomes>
    <payload xmlSchemaDefinition="..\\xsd\\Refund Payload.xsd">
      <messageAttribute name="theOrder" attributeType="ELEMENT" type="b:order" updatable="false"/>
      <messageAttribute name="limit" attributeType="SIMPLE_TYPE" type="b:int" updatable="false"/>
      <messageAttribute name="note" attributeType="SIMPLE_TYPE" type="b:string" updatable="true"/>
    </payload>
  </workflowConfiguration>
</taskDefinition>`;
const payloadXsd = (body) => xsd(body, `targetNamespace="${WORKFLOW}/task"`);
const readWith = (content, schema = payloadXsd(complex('', '', 'RefundPayloadType'))) =>
  readTaskDefinition('tasks/Refund.task', {
    read: reader({ 'tasks/Refund.task': content, 'xsd/Refund Payload.xsd': schema }),
  });

test.each([
  ['as text', task],
  ['in UTF-16 with CRLF', Buffer.from(`\uFEFF${task.replaceAll('\n', '\r\n')}`, 'utf16le')],
  [
    'in windows-1252',
    Buffer.from(task.replace('?>', ' encoding="windows-1252"?>').replace('€', '\x80'), 'latin1'),
  ],
  ['with prefixes', task.replace(/<(\/?)(?=\w)/g, '<$1p:').replaceAll('xmlns=', 'xmlns:p=')],
])('a .task file %s gives its definition', async (_, content) => {
  expect(await readWith(content)).toEqual({
    name: 'Refund',
    process: 'Returns',
    title: 'Refund in €',
    outcomes: ['PAY', 'REFUSE'],
    schema: 'xsd/Refund Payload.xsd',
    root: { type: `{${WORKFLOW}/task}RefundPayloadType` },
    readOnly: ['order', 'limit'],
  });
});

test('an XPath title is used only when it is a constant', async () => {
  const titled = (xpath) => readWith(task.replace('STATIC', 'XPATH').replace('Refund in €', xpath));
  expect((await titled("string('Pay')")).title).toBe('Pay');
  expect((await titled("concat('Pay ', /task:task)")).title).toBeUndefined();
});

test('a payload element with no named type is the root', async () => {
  expect((await readWith(task, payloadXsd(el('payload', complex(''))))).root).toEqual({
    element: `{${WORKFLOW}/task}payload`,
  });
});

test.each([
  ['<html><body/></html>', /Refund.task, line 1: The file is an HTML page/],
  ['<project/>', /not a task definition/],
  [
    task.replace(/<outcomes>.*<\/outcomes>/, ''),
    /line 5: <workflowConfiguration> has no <outcomes>/,
  ],
  [task.replace('Refund Payload', 'Gone'), /Refund.task, line 7: Cannot read "xsd\/Gone.xsd"/],
])('a bad .task file is refused with its cause (%#)', async (content, message) => {
  await expect(readWith(content)).rejects.toThrow(message);
});
