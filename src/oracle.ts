export type { OracleTaskServiceOptions } from './services/oracle/options.js';
export { createOracleTaskService, type OracleEngine } from './services/oracle/oracle-service.js';
export { readTaskDefinition } from './services/oracle/definitions/read-task-definition.js';
