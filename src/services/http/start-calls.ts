import type { StartService } from '../../task/start.js';
import type { FileUpload } from '../../task/task-service.js';
import { toBase64 } from '../shared/base64.js';
import { posting, type Line } from './line.js';
import { foundStartBody, processesBody, startedBody } from './start-bodies.js';
import type { TaskReader } from './task-reader.js';

const PROCESSES = ['-', 'processes'] as const;

export function startCalls(line: Line, reader: TaskReader): Required<StartService> {
  return {
    listProcesses: async (call) => (await line.jsonIfServed(PROCESSES, processesBody, call)) ?? [],
    async getStartForm(process, call) {
      const form = await reader.getTask([...PROCESSES, process], call);
      line.noteReader(PROCESSES[0], form);
      return form;
    },
    getStartSchema: (form, call) => reader.getSchema([...PROCESSES, form.id], form, call),
    async startProcess(process, { files, ...request }, call) {
      const body = { ...request, files: files && (await Promise.all(files.map(encoded))) };
      // With a listener for progress, only a stalled upload times out.
      const patience = files && { onProgress: (): void => undefined };
      const post = { ...posting(body, call), ...patience };
      return line.json([...PROCESSES, process, 'start'], startedBody, post);
    },
    async findStarted(process, requestId, call) {
      const steps = [...PROCESSES, process, 'started'];
      return (await line.json(steps, foundStartBody, call, { requestId })).started;
    },
  };
}

async function encoded({ path, name, content }: FileUpload): Promise<object> {
  const bytes = new Uint8Array(await content.arrayBuffer());
  return { path, name, type: content.type || undefined, content: toBase64(bytes) };
}
