import { createReader } from 'human-task-form/server';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { corpusPath } from '../support/corpus.js';
import { neutralised } from './neutralise.js';

export const WITH_FIELDS = ['formData', 'embedded', 'camunda-form'];
const DECLARED = {
  ...{ string: 'String', enum: 'String', long: 'Long', boolean: 'Boolean', date: 'Date' },
  ...{ textfield: 'String', textarea: 'String', select: 'String', radio: 'String' },
  ...{ number: 'Integer', checkbox: 'Boolean' },
};

function filesIn(folder) {
  if (!existsSync(folder)) return {};
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** The types that the files declare for a variable, found without the product's readers. */
export function declaredTypes(texts, name) {
  const tags = texts.flatMap(
    (text) => text.match(/<[^<]*>|\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}/g) ?? [],
  );
  return tags
    .filter((tag) =>
      new RegExp(`(?:\\s(?:id|name)=|cam-variable-name=|"key": *)["']${name}["']`).test(tag),
    )
    .flatMap((tag) => {
      const own = /cam-variable-type=["'](\w+)/.exec(tag)?.[1];
      const untyped = tag.includes('cam-variable-name')
        ? /checkbox/.test(tag)
          ? 'Boolean'
          : 'String'
        : [];
      return own ?? DECLARED[/\btype"?[=:] *"(\w+)"/.exec(tag)?.[1]] ?? untyped;
    });
}

/** A day that the engine reads from text starts at its own midnight. All else is in UTC. */
const dayOf = (stored) =>
  (stored.includes('T00:00:00') ? stored : new Date(stored).toISOString()).slice(0, 10);

export function expectStored(text, { type, value, valueInfo }) {
  if (type === 'File') expect(valueInfo.filename).toBe('sample.txt');
  else if (type === 'Bytes') expect(atob(value)).toBe('sample');
  else if (type === 'Date') expect(dayOf(value)).toBe(text.slice(0, 10));
  else if (type === 'Boolean') expect(value).toBe(text === 'true' || text === '1');
  else expect(String(value)).toBe(text);
}

/** One model has its version filled in by Maven. */
export const asBuilt = (text) => text.replace(/\$\{parsedVersion\.\w+\}/g, '1');

/** One folder of the corpus: what to deploy, the application's files, and the text of them all. */
export function publicModel(folder) {
  const home = corpusPath('bpmn', folder);
  const files = filesIn(join(home, 'deployment'));
  // Today's engine refuses a deployment with two forms that have no id.
  for (const name of Object.keys(files).filter((each) => each.endsWith('.form')))
    files[name] = JSON.stringify({ id: name, ...JSON.parse(files[name]) }, null, 1);
  return {
    files: { ...files, 'model.bpmn': neutralised(asBuilt(files['model.bpmn'])) },
    read: createReader({ folder: join(home, 'app') }),
    texts: Object.values({ ...files, ...filesIn(join(home, 'app')) }),
  };
}
