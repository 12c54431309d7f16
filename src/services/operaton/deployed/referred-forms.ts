import * as z from 'zod/mini';
import { decodeUnicode } from '../../../xml/decode.js';
import { RecentAnswers } from '../../shared/recent.js';
import { route, type EngineClient } from '../api/engine-client.js';
import { faultIn } from '../api/refusal.js';
import { createdShape } from '../api/shapes.js';
import { readStored } from '../records/journal.js';
import type { Deployments } from './deployments.js';

const CAPACITY = 500;
const IN_SEVERAL_TENANTS = 'ENGINE-03109';

/** Finds the text of the Camunda Form that a `formRef` names. */
export class ReferredForms {
  readonly #byDeployment = new RecentAnswers<ReadonlyMap<string | undefined, string>>(CAPACITY);

  constructor(
    private readonly client: EngineClient,
    private readonly deployments: Deployments,
  ) {}

  /** As the engine binds it for an open task, or with no task for the start of the process. */
  async bound(
    processId: string,
    taskId: string | undefined,
    ref: string,
  ): Promise<string | undefined> {
    const path = taskId
      ? route`/task/${taskId}/deployed-form`
      : route`/process-definition/${processId}/deployed-start-form`;
    try {
      return decodeUnicode(await this.client.send('GET', path), `${ref}.form`);
    } catch (error) {
      const { status, message = '' } = faultIn(error) ?? {};
      if (message.includes(IN_SEVERAL_TENANTS)) return this.#latestInTenant(processId, ref);
      if ((status === 400 || status === 404) && !message.includes('task is null')) return undefined;
      throw error;
    }
  }

  async withModel(processId: string, ref: string): Promise<string | undefined> {
    const { deploymentId } = await this.deployments.process(processId);
    return (await this.#formsIn(deploymentId)).get(ref);
  }

  /** The engine looks for the latest form in all tenants at once, and gives up if two have one. */
  async #latestInTenant(processId: string, ref: string): Promise<string | undefined> {
    const { tenantId } = await this.deployments.process(processId);
    const tenant = tenantId === undefined ? 'withoutTenantId=true' : route`tenantIdIn=${tenantId}`;
    const path = `/deployment?${tenant}&sortBy=deploymentTime&sortOrder=desc`;
    for (const { id } of await this.client.list(path, undefined, z.array(createdShape))) {
      const text = (await this.#formsIn(id)).get(ref);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** By their ids. */
  #formsIn(deploymentId: string): Promise<ReadonlyMap<string | undefined, string>> {
    return this.#byDeployment.get(deploymentId, async () => {
      const files = await this.deployments.resources(deploymentId);
      const forms = new Map<string | undefined, string>();
      for (const { name } of files.filter((each) => each.name.endsWith('.form'))) {
        const bytes = (await this.deployments.read(deploymentId, name)) ?? new Uint8Array();
        const text = decodeUnicode(bytes, name);
        forms.set(readStored(createdShape, text.replace(/^\uFEFF/, ''))?.id, text);
      }
      return forms;
    });
  }
}
