import { SchemaCache } from '../../shared/schema-cache.js';
import type { TaskDefinition } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { resolveLocation } from '../../../xml/location.js';
import { loadSchema } from '../../../xsd/load-schema.js';
import type { Schema } from '../../../xsd/schema.js';
import { RecentAnswers } from '../../shared/recent.js';
import { readDefinitionFile, type DefinitionFile } from '../definition-file.js';
import { route, type EngineClient } from '../api/engine-client.js';
import { processShape, resourcesShape } from '../api/shapes.js';
import { plainSchemaAt } from '../plain-variables.js';
import { formInModel } from '../model.js';

/** What the model says about one user task. */
export interface Form {
  readonly taskKey: string;
  readonly processKey: string;
  /** Undefined for a task with no form key. Its `schema` holds full locations. */
  readonly file: DefinitionFile | undefined;
}

const FORM_KEY_PREFIX = 'human-task-form:';
const DEPLOYED_FILE = /^deployment:\/\/([^/]+)\/(.+)$/s;
const CAPACITY = 500;

/** The models, task definitions and schemas in the engine. A deployment never changes. */
export class Deployments {
  readonly #schemas = new SchemaCache();
  readonly #process = remembered((id) =>
    this.client.get(route`/process-definition/${id}`, processShape),
  );
  readonly #resources = remembered((id) =>
    this.client.get(route`/deployment/${id}/resources`, resourcesShape),
  );
  readonly form = remembered((processId, taskKey) => this.#readForm(processId, taskKey));

  constructor(
    private readonly client: EngineClient,
    readonly limits: Limits,
  ) {}

  async processName(processId: string): Promise<string> {
    const { name, key } = await this.#process(processId);
    return name ?? key;
  }

  schema({ schema }: TaskDefinition): Promise<Schema> {
    const [first = ''] = [schema].flat();
    const [, home] = DEPLOYED_FILE.exec(first) ?? [];
    return this.#schemas.get(JSON.stringify(schema), async () => {
      const generated = plainSchemaAt(first);
      // The loader turns a failure of the engine into a fault in the schema, or into a warning.
      let outage: Error | undefined;
      const read = async (location: string): Promise<string | Uint8Array> => {
        if (generated !== undefined) return generated;
        const [, id, name = ''] = DEPLOYED_FILE.exec(location) ?? [];
        const content =
          id !== undefined && id === home
            ? await this.#read(id, decodeURIComponent(name)).catch((error: Error) => {
                throw (outage = error);
              })
            : undefined;
        if (content) return content;
        throw new Error('the deployment has no such file');
      };
      return loadSchema(schema, { read, limits: this.limits }).finally(() => {
        if (outage) throw outage;
      });
    });
  }

  // The form key comes from the model because the history of a task does not keep it.
  async #readForm(processId: string, taskKey: string): Promise<Form> {
    const { key: processKey, resource, deploymentId } = await this.#process(processId);
    const refuse = (reason: string): DocumentError =>
      new DocumentError('definition', `The task "${taskKey}" ${reason}.`, { location: resource });
    const model = (await this.#read(deploymentId, resource)) ?? '';
    const form = formInModel(model, taskKey, resource, this.limits);
    if (!form) throw refuse('is not a user task of this model');
    const { key: formKey, hasOther } = form;
    if (!formKey && !hasOther) return { taskKey, processKey, file: undefined };
    // Showing every variable instead would open what that form was made to keep shut.
    if (!formKey?.startsWith(FORM_KEY_PREFIX) || /[$#]\{/.test(formKey))
      throw refuse(`has a form of another kind. Give it a key like "${FORM_KEY_PREFIX}task.json"`);

    const name = resolveLocation(formKey.slice(FORM_KEY_PREFIX.length), resource);
    const content = await this.#read(deploymentId, name);
    if (!content) throw refuse(`names "${name}", which was not deployed with the model`);
    const file = readDefinitionFile(content, name);
    const path = name.split('/').map(encodeURIComponent).join('/');
    const home = `deployment://${deploymentId}/`;
    const schema =
      file.schema && [file.schema].flat().map((each) => resolveLocation(each, home + path));
    if (schema && !schema.every((each) => each.startsWith(home)))
      throw refuse('names a schema outside its deployment');
    return { taskKey, processKey, file: { ...file, schema } };
  }

  async #read(deploymentId: string, name: string): Promise<Uint8Array | undefined> {
    const resources = await this.#resources(deploymentId);
    const { id } =
      resources.find((each) => resolveLocation(each.name, '') === resolveLocation(name, '')) ?? {};
    if (id === undefined) return undefined;
    return this.client.send('GET', route`/deployment/${deploymentId}/resources/${id}/data`);
  }
}

/** Keeps the latest answers, but no failure. */
function remembered<T>(
  load: (...keys: [string, string]) => Promise<T>,
): (first: string, second?: string) => Promise<T> {
  const answers = new RecentAnswers<T>(CAPACITY);
  return (first, second = '') =>
    answers.get(JSON.stringify([first, second]), () => load(first, second));
}
