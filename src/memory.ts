export {
  createMemoryTaskService,
  type MemoryTask,
  type MemoryTaskService,
  type MemoryTaskServiceOptions,
} from './services/memory/memory-service.js';
