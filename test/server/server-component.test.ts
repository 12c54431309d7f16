import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

// A bundler gives a server component only references to the exports of a 'use client' module.
vi.mock('human-task-form', async (original) =>
  Object.fromEntries(Object.keys(await original()).map((name) => [name, `reference to ${name}`])),
);

test('a server component can call defineRules from the root entry, and draw the form', async () => {
  const [, file] = Object.entries(exports['.'].import).find(([condition]) =>
    ['react-server', 'default'].includes(condition),
  );
  const { defineRules, HumanTaskForm } = await import(file.replace('./dist', '../../src'));
  const rules = { rules: [{ path: 'note', required: true }] };
  expect(defineRules(rules)).toEqual(rules);
  expect(HumanTaskForm).toBe('reference to HumanTaskForm');
});
