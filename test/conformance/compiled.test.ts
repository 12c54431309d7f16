import { openPayload, renderTaskHtml } from 'human-task-form/core';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath } from '../support/corpus.js';
import { packedText, sentCompiled } from '../support/packed.js';
import { documents, taskFor } from './industry-documents.js';

const schemas = new Map();

async function bothFor(entry) {
  const { schema, task } = await taskFor(entry);
  return { source: schema, compiled: sentCompiled(schema, task.definition.root), task };
}

test.each(documents)(
  '$instance is shown and judged alike under its compiled schema',
  async (entry) => {
    const key = entry.schemas[0] + entry.root;
    if (!schemas.has(key)) schemas.set(key, await bothFor(entry));
    const { source, compiled, task } = schemas.get(key);
    const { definition } = task;
    const bytes = readFileSync(corpusPath('industry', entry.instance));

    const outcomeUnder = (schema) => {
      const payload = openPayload(schema, bytes, { root: definition.root });
      const xml = payload.toXml();
      const shown = { id: '1', title: 'Review', state: 'ASSIGNED', actions: [], definition };
      const html = renderTaskHtml({ ...shown, payload: xml }, schema);
      const wrong = ['', '-1', '1.23456789', 'x'.repeat(300)].map((text) =>
        openPayload(schema, xml.replace(/>[^<>\s][^<>]*<\//g, `>${text}</`)).validate(),
      );
      const blank = openPayload(schema, undefined, { root: definition.root });
      return { html, own: payload.validate(), wrong, blank: [blank.toXml(), blank.validate()] };
    };
    const expected = outcomeUnder(source);
    expect(expected.wrong.flat()).not.toEqual([]);
    expect(outcomeUnder(compiled)).toEqual(expected);
    expect(packedText(compiled) === packedText(source, definition.root)).toBe(true);
  },
);
