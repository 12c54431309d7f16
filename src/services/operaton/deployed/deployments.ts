import { DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { resolveLocation } from '../../../xml/location.js';
import { RecentAnswers } from '../../shared/recent.js';
import { route, type EngineClient } from '../api/engine-client.js';
import { processShape, resourcesShape } from '../api/shapes.js';
import { readModel, type ModelledStep } from '../forms/model.js';
import type { Opening } from '../forms/opening.js';

export type StartStep = ModelledStep & { readonly opening: Opening };

const CAPACITY = 500;

/** The models and other files in the engine. A deployment never changes. */
export class Deployments {
  readonly process = remembered((id) =>
    this.client.get(route`/process-definition/${id}`, processShape),
  );
  readonly resources = remembered((id) =>
    this.client.get(route`/deployment/${id}/resources`, resourcesShape),
  );
  // A malformed model is kept too, or every inbox that lists one of its tasks would fetch it again.
  readonly #steps = remembered(async (id): Promise<ModelledStep[] | DocumentError> => {
    const { deploymentId, resource } = await this.process(id);
    const model = (await this.read(deploymentId, resource)) ?? '';
    try {
      return readModel(model, resource, this.limits);
    } catch (error) {
      if (error instanceof DocumentError) return error;
      throw error;
    }
  });

  constructor(
    private readonly client: EngineClient,
    private readonly limits: Limits,
  ) {}

  async step(processId: string, taskKey: string): Promise<ModelledStep> {
    const steps = await this.#steps(processId);
    if (steps instanceof DocumentError) throw steps;
    const step = steps.find(({ id, element }) => id === taskKey && element === 'userTask');
    if (step) return step;
    const reason = `The task "${taskKey}" is not a user task of this model.`;
    const { resource } = await this.process(processId);
    throw new DocumentError('definition', reason, { location: resource });
  }

  /** Undefined for a process that only messages, signals or conditions can start. */
  async start(processId: string): Promise<StartStep | undefined> {
    const [steps, { key }] = await Promise.all([this.#steps(processId), this.process(processId)]);
    if (steps instanceof DocumentError) throw steps;
    return steps.find((step): step is StartStep => step.process === key && !!step.opening);
  }

  async read(deploymentId: string, name: string): Promise<Uint8Array | undefined> {
    const resources = await this.resources(deploymentId);
    const { id } =
      resources.find((each) => resolveLocation(each.name, '') === resolveLocation(name, '')) ?? {};
    if (id === undefined) return undefined;
    return this.client.send('GET', route`/deployment/${deploymentId}/resources/${id}/data`);
  }
}

/** Keeps the latest answers, but no failure. */
function remembered<T>(load: (id: string) => Promise<T>): (id: string) => Promise<T> {
  const answers = new RecentAnswers<T>(CAPACITY);
  return (id) => answers.get(id, () => load(id));
}
