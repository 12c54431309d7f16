export { readTaskDefinition } from './services/oracle/read-task-definition.js';
