import type { RuleSet, User } from '../../rules/rule.js';
import { json } from '../../server/responses.js';
import { createTaskHandler } from '../../server/task-handler.js';
import { createMemoryTaskService } from '../../services/memory/memory-service.js';
import { checkedUpload, noSuchFile } from '../../services/shared/file-requests.js';
import { uploadValue } from '../../task/file-value.js';
import type { TaskService } from '../../task/task-service.js';
import { SYSTEM_ACTIONS, type TaskDefinition } from '../../task/task.js';
import { messageOf } from '../../xml/document-error.js';
import { CompiledSchema, type Schema } from '../../xsd/schema.js';
import type { ListedFault } from '../find-faults.js';
import type { SentVariables } from './state.js';
import type { Host } from './subject.js';

export interface Form {
  readonly id: string;
  readonly title: string;
  readonly faults: readonly ListedFault[];
  /** Undefined for one that cannot be shown. */
  readonly content?: FormContent;
}

export interface FormContent {
  readonly title: string;
  readonly definition: TaskDefinition;
  readonly schema: Schema;
  readonly payload: string | Uint8Array | undefined;
  readonly rules?: readonly RuleSet[];
  readonly isStart?: boolean;
  /** What Camunda would be sent for this payload. */
  readonly variablesIn?: (xml: string) => object;
}

/** One form as a task in memory, behind the handler that a host would use. */
export class Trial {
  readonly #handler: (request: Request) => Promise<Response>;
  #service: TaskService | undefined;

  constructor(
    id: string,
    private readonly content: FormContent,
    user: User,
    { base, say }: Host,
  ) {
    this.#handler = createTaskHandler({
      basePath: `${base}/tasks`,
      rules: content.rules,
      authenticate: () => user,
      service: () => (this.#service ??= serviceFor(id, content, user)),
      onError: (error) => say(`error: ${messageOf(error)}`),
    });
  }

  answer(request: Request, path: string): Promise<Response> | undefined {
    if (path.startsWith('/tasks/')) return this.#handler(request);
    if (request.method !== 'POST') return undefined;
    if (path === '/variables') return this.#variables(request).then(json);
    if (path !== '/reset') return undefined;
    this.#service = undefined;
    return Promise.resolve(json({}));
  }

  async #variables(request: Request): Promise<SentVariables> {
    try {
      return { variables: this.content.variablesIn?.(await request.text()) ?? {} };
    } catch (error) {
      return { message: messageOf(error) };
    }
  }
}

function serviceFor(id: string, content: FormContent, user: User): TaskService {
  const { title, schema, payload } = content;
  const definition = content.isStart ? asStart(content.definition) : alone(content.definition);
  const texts = schema instanceof CompiledSchema ? schema.files : [];
  const memory = createMemoryTaskService({
    user: user.id,
    tasks: [{ id, title, definition, payload, assignee: user.id }],
    // The disk may have moved on since the schema was read.
    read(location) {
      const file = texts.find((each) => each.location === location);
      return file ? Promise.resolve(file.text) : Promise.reject(new Error('it was not read'));
    },
  });
  const uploads = new Map<string, Blob>();
  return {
    ...memory,
    getSchema: () => Promise.resolve(schema),
    async uploadFile(taskId, given) {
      const upload = checkedUpload(await memory.getTask(taskId), given);
      const value = uploadValue(String(uploads.size).padStart(16, '0'), upload.name);
      uploads.set(value, upload.content);
      return value;
    },
    downloadFile(_, { path, value }) {
      const file = uploads.get(value);
      return file ? Promise.resolve(file) : Promise.reject(noSuchFile(path));
    },
  };
}

/** There is nobody to pass the task to. */
function alone(definition: TaskDefinition): TaskDefinition {
  const { restrictedActions = [] } = definition;
  return { ...definition, restrictedActions: [...restrictedActions, ...SYSTEM_ACTIONS] };
}

/** As `StartForm` has it: nothing to save, no records, and the user in the creator's place. */
function asStart(definition: TaskDefinition): TaskDefinition {
  const items = Object.entries(definition.access?.items ?? {}).map(
    ([path, { creator = 'none' }]) => [path, { assignee: creator }] as const,
  );
  return {
    ...definition,
    commentRequired: undefined,
    restrictedActions: ['save', ...SYSTEM_ACTIONS],
    access: { items: Object.fromEntries(items), comments: {}, attachments: {}, history: {} },
  };
}
