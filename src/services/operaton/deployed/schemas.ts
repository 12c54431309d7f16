import type { TaskDefinition } from '../../../task/task.js';
import { loadSchema } from '../../../xsd/load-schema.js';
import type { Schema } from '../../../xsd/schema.js';
import { digest } from '../../shared/digest.js';
import { SchemaCache } from '../../shared/schema-cache.js';
import type { Settings } from '../options.js';
import type { Deployments } from './deployments.js';

type Locations = TaskDefinition['schema'];

/** A schema that is compiled only when it is asked for. */
export interface SchemaSource {
  readonly location: Locations;
  readonly load: () => Promise<Schema>;
}

const DEPLOYED_FILE = /^deployment:\/\/([^/]+)\/(.+)$/s;

export function deployedLocation(deploymentId: string, name = ''): string {
  return `deployment://${deploymentId}/${name.split('/').map(encodeURIComponent).join('/')}`;
}

export function isDeployed(schema: Locations): boolean {
  return DEPLOYED_FILE.test([schema].flat()[0] ?? '');
}

export class Schemas {
  readonly #files = new SchemaCache();
  /** Apart, since there can be one for each task, and they must not push out the costly ones. */
  readonly #generated = new SchemaCache();

  constructor(
    private readonly deployments: Deployments,
    private readonly settings: Pick<Settings, 'read' | 'limits'>,
  ) {}

  /** The location is a digest, so tasks with the same form share one compiled schema. */
  async generated(xsd: string): Promise<SchemaSource> {
    const location = `variables-${await digest(xsd)}.xsd`;
    const options = { read: () => Promise.resolve(xsd), limits: this.settings.limits };
    return {
      location,
      load: () => this.#generated.get(location, () => loadSchema(location, options)),
    };
  }

  /** From one deployment, or for a host's own definition through its `read`. */
  inFiles(location: Locations): SchemaSource {
    const { read, limits } = this.settings;
    const compile = (): Promise<Schema> =>
      read && !isDeployed(location)
        ? loadSchema(location, { read, limits })
        : this.#deployed(location);
    return { location, load: () => this.#files.get(JSON.stringify(location), compile) };
  }

  #deployed(schema: Locations): Promise<Schema> {
    const [, home] = DEPLOYED_FILE.exec([schema].flat()[0] ?? '') ?? [];
    // The loader turns a failure of the engine into a fault in the schema, or into a warning.
    let outage: Error | undefined;
    const read = async (location: string): Promise<Uint8Array> => {
      const [, id, name = ''] = DEPLOYED_FILE.exec(location) ?? [];
      const content =
        id !== undefined && id === home
          ? await this.deployments.read(id, decodeURIComponent(name)).catch((error: Error) => {
              throw (outage = error);
            })
          : undefined;
      if (content) return content;
      throw new Error('the deployment has no such file');
    };
    return loadSchema(schema, { read, limits: this.settings.limits }).finally(() => {
      if (outage) throw outage;
    });
  }
}
