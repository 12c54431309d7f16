export {
  createOperatonTaskService,
  type OperatonEngine,
  type OperatonOptions,
} from './services/operaton/operaton-service.js';
export type { OperatonUser } from './services/operaton/api/directory.js';
