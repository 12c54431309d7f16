export { createReader, type ReaderOptions } from './server/create-reader.js';
export type { PreloadedTask } from './services/http/preloaded.js';
export { toNodeListener } from './server/node-listener.js';
export { preloadTask } from './server/preload-task.js';
export {
  createTaskHandler,
  type TaskHandler,
  type TaskHandlerOptions,
} from './server/task-handler.js';
