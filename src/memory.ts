export {
  createMemoryTaskService,
  type MemoryTaskService,
  type MemoryTaskServiceOptions,
} from './services/memory/memory-service.js';
export type { MemoryTask } from './services/memory/stored-task.js';
export type { MemoryProcess } from './services/memory/start-process.js';
