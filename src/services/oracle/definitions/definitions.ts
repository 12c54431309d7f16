import type { AccessRules } from '../../../task/access.js';
import type { TaskDefinition, TaskNotice } from '../../../task/task.js';
import { readableName } from '../../../i18n/labels.js';
import { DocumentError } from '../../../xml/document-error.js';
import { inferSchema } from '../../../xsd/infer-schema.js';
import { loadSchema } from '../../../xsd/load-schema.js';
import type { Schema } from '../../../xsd/schema.js';
import { notice } from '../../shared/notice.js';
import { Recent, RecentAnswers } from '../../shared/recent.js';
import { SchemaCache } from '../../shared/schema-cache.js';
import { textAt } from '../markup.js';
import type { TaskDocument } from '../task-document.js';
import { labelsOf, withTitle } from './bundles.js';
import { deploymentOf, type Deployment } from './deployment.js';
import { loadDeployed, type Deployed } from './load-deployed.js';
import type { Additions, DefinitionOptions } from './options.js';
import { Sources } from './sources.js';
import type { Flags } from './task-file.js';

/** The flags are absent where there is no `.task` file to be had. */
export interface Described extends Partial<Flags> {
  readonly definition: TaskDefinition;
  readonly flexFields: Additions['flexFields'];
  readonly notices?: readonly TaskNotice[] | undefined;
}

const MOST_TYPES = 5_000;

/** Stands in the place of a schema that cannot be had. */
const UNKNOWN = 'unknown:';

/** The `.task` file and the schema of each type of task, read once for each deployment. */
export class Definitions {
  readonly #deployed = new RecentAnswers<Deployed>(MOST_TYPES, ({ isFinal }) => isFinal);
  readonly #additions = new RecentAnswers<Additions>(MOST_TYPES);
  readonly #problems = new Recent<DocumentError>(MOST_TYPES);
  readonly #schemas = new SchemaCache();
  readonly #options: DefinitionOptions;
  readonly #sources: Sources;

  constructor(options: DefinitionOptions) {
    this.#options = options;
    this.#sources = new Sources(options);
  }

  /** A missing or broken file is no failure here, but in `schemaOf`, where a fallback can apply. */
  async of(task: TaskDocument): Promise<Described> {
    const deployment = deploymentOf(task);
    const { type, label, mdsLabel } = deployment;
    const { file, root, bundle, problem } = await this.filesOf(deployment);
    const { flexFields, ...additions } = await this.#additions.get(
      JSON.stringify(type),
      async () => (await this.#options.extend?.(type)) ?? {},
    );
    const sent = task.payload?.children.map(({ local }) => local) ?? [];
    const known = file?.definition ?? { name: type.name || type.id, outcomes: [], schema: '' };
    const schema = problem ? UNKNOWN + type.id : known.schema;
    if (problem) this.#problems.set(schema, problem);

    // Oracle leaves out what its rules keep from the user. That must not be asked of them.
    const isUnread = file?.access.kind === 'unread' && !additions.access && !problem;
    const withheld = isUnread ? file.parameters.filter((each) => !sent.includes(each)) : [];
    const access = additions.access ?? accessOf(file?.definition.access, withheld, !problem);
    const titleKeys = [textAt(task.root, 'titleResourceKey') ?? [], file?.titleKeys ?? []].flat();
    const title = textAt(task.root, 'title') ?? '';
    const labels = labelsOf(withTitle(bundle, title, titleKeys), additions.labels);
    // A guessed schema has only what the payload has.
    const fixed = (file?.definition.readOnly ?? []).filter((each) => root ?? sent.includes(each));
    const revision = [...new Set([mdsLabel, label])].filter(Boolean).join(' ');
    const notices = withheld.map((name) => notice('partNotShown', { name: readableName(name) }));
    return {
      ...file?.flags,
      definition: {
        ...additions,
        ...known,
        schema,
        readOnly: [...fixed, ...(additions.readOnly ?? [])],
        access,
        ...(root && { root }),
        ...(labels && { labels }),
        ...(revision && { revision }),
      },
      flexFields,
      ...(notices.length > 0 && { notices }),
    };
  }

  filesOf(deployment: Deployment): Promise<Deployed> {
    return this.#deployed.get(JSON.stringify(deployment), () =>
      loadDeployed(deployment, this.#options, this.#sources),
    );
  }

  async schemaOf(definition: TaskDefinition, payload?: string): Promise<Schema> {
    const { schemaFallback, limits } = this.#options;
    try {
      return await this.#load(definition);
    } catch (error) {
      if (schemaFallback !== 'infer' || !payload || !(error instanceof DocumentError)) throw error;
      return inferSchema(payload, { limits });
    }
  }

  #load({ schema, revision }: TaskDefinition): Promise<Schema> {
    const [entry = ''] = [schema].flat();
    if (entry.startsWith(UNKNOWN)) {
      const reason = 'There is no definition of this type of task.';
      throw (
        this.#problems.get(entry) ?? new DocumentError('unreadable', reason, { location: entry })
      );
    }
    const options = { read: this.#sources.readerFor(entry), limits: this.#options.limits };
    return this.#schemas.get(JSON.stringify([schema, revision]), () => loadSchema(schema, options));
  }
}

function accessOf(
  rules: AccessRules | undefined,
  withheld: readonly string[],
  hasSchema: boolean,
): AccessRules | undefined {
  if (withheld.length > 0) return { items: Object.fromEntries(withheld.map((each) => [each, {}])) };
  // Rules on the payload are applied with its schema. Without one they are left to Oracle.
  return rules && (hasSchema ? rules : { ...rules, payload: undefined, items: undefined });
}
