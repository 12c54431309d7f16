// What the root entry point is to a server component. There, each export of a 'use client' module is
// only a reference and cannot be called, so what needs no browser is taken from its own module.
export * from './index.js';
export { defineRules } from './rules/define-rules.js';
