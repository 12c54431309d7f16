export {
  createOperatonTaskService,
  type OperatonEngine,
} from './services/operaton/operaton-service.js';
export type { OperatonUser } from './services/operaton/api/directory.js';
export type { OperatonDefinition } from './services/operaton/deployed/host-definitions.js';
export type { OperatonOptions } from './services/operaton/options.js';
export type { OperatonStart } from './services/operaton/starting/processes.js';
