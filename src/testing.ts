export { fillField, findField, type FieldOptions } from './testing/fields/fields.js';
export type { Harness, SuiteProcess, SuiteTask, SuiteUser } from './testing/harness.js';
export { taskServiceSuite, type SuiteTest } from './testing/suite.js';
export { createTestTask, type TestTaskOptions } from './testing/test-task.js';
