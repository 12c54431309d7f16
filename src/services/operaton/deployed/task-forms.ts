import type { Party, TaskNotice } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import { readFile, resolveLocation } from '../../../xml/location.js';
import { notice } from '../../shared/notice.js';
import { RecentAnswers } from '../../shared/recent.js';
import type { EngineClient } from '../api/engine-client.js';
import { readDefinitionFile, type DefinitionFile } from '../definition-file.js';
import { referenceOfKey, type FormReference } from '../forms/form-key.js';
import type { ModelledStep } from '../forms/model.js';
import { readForm } from '../forms/read-form.js';
import type { FormSource } from '../forms/source.js';
import type { Settings } from '../options.js';
import type { TaskRow } from '../reading/task-row.js';
import { formAtEnd, type FormRecord } from '../records/form-record.js';
import { appPath } from './app-path.js';
import type { Deployments, StartStep } from './deployments.js';
import { ReferredForms } from './referred-forms.js';
import { deployedLocation } from './schemas.js';

/** Where a task's fields come from. */
export type Form = { readonly record?: FormRecord | undefined } & (
  | { readonly kind: 'definition'; readonly file: DefinitionFile; readonly isHosts: boolean }
  | { readonly kind: 'translated'; readonly source: FormSource }
  /** Showing every variable instead would open what that form was made to keep shut. */
  | { readonly kind: 'unavailable'; readonly why: TaskNotice }
);

type Reference<Kind> = Extract<FormReference, { kind: Kind }>;

/** A task, or with no `id` a start event. */
type Place = Pick<TaskRow, 'processId' | 'taskKey'> & Partial<Pick<TaskRow, 'id' | 'end'>>;

const CAPACITY = 500;

export function fileOf(form: Form): DefinitionFile | undefined {
  return form.kind === 'definition' ? form.file : undefined;
}

/** Form fields, a Camunda Form or an embedded one, as against a definition or no form. */
export function isEnginesOwn(form: Form): boolean {
  return form.kind === 'translated' && form.source.kind !== 'none';
}

/** Finds the form of a task or a start: the host's own for it, or else the one that its model names. */
export class TaskForms {
  // A form that is bound by its version may yet be deployed.
  readonly #deployed = new RecentAnswers<Form>(CAPACITY, (form) => !isMissing(form));
  readonly #references: ReferredForms;

  constructor(
    private readonly client: EngineClient,
    private readonly deployments: Deployments,
    private readonly settings: Settings,
  ) {
    this.#references = new ReferredForms(client, deployments);
  }

  async processOf({
    processId,
  }: Pick<TaskRow, 'processId'>): Promise<{ key: string; name: string }> {
    const { key, name = key } = await this.deployments.process(processId);
    return { key, name };
  }

  /** Those that every such task starts with, if the model leaves no doubt. */
  async candidatesOf({ processId, taskKey }: TaskRow): Promise<readonly Party[] | undefined> {
    return (await this.deployments.step(processId, taskKey)).candidates;
  }

  async of(row: TaskRow): Promise<Form> {
    const step = await this.deployments.step(row.processId, row.taskKey);
    if (step.form.kind !== 'expression') return this.#named(row, step, step.form);
    const key = row.end ? (await formAtEnd(this.client, row.id))?.key : row.formKey;
    const form = await this.#named(row, step, key ? referenceOfKey(key) : step.form);
    return { ...form, record: { key } };
  }

  startOf(processId: string): Promise<StartStep | undefined> {
    return this.deployments.start(processId);
  }

  /** There are no variables yet, so a key with an expression stands for no form. */
  atStart(processId: string, step: StartStep): Promise<Form> {
    return this.#named({ processId, taskKey: step.id }, step, step.form);
  }

  /** As `of`, but it fetches no form of the engine's own kinds. */
  async definitionOf(row: TaskRow): Promise<DefinitionFile | undefined> {
    const step = await this.deployments.step(row.processId, row.taskKey);
    const mayHaveOne = step.form.kind === 'definition' || step.form.kind === 'expression';
    return mayHaveOne || this.#hostsFor(step, step.form) ? fileOf(await this.of(row)) : undefined;
  }

  async #named(row: Place, step: ModelledStep, reference: FormReference): Promise<Form> {
    const own = this.#hostsFor(step, reference);
    if (typeof own === 'string') return this.#hostsFile(own);
    if (own) return { kind: 'definition', file: own, isHosts: true };
    const once = (load: () => Promise<Form>): Promise<Form> =>
      this.#deployed.get(JSON.stringify([row.processId, row.taskKey, reference]), load);
    switch (reference.kind) {
      case 'model':
        return { kind: 'translated', source: step.source };
      case 'definition':
        return once(() => this.#definition(row, reference));
      case 'file':
        return reference.home === 'app'
          ? this.#inApp(reference)
          : once(() => this.#inDeployment(row, reference));
      case 'reference': {
        if (row.id && row.end) return this.#referredAtEnd(row.id, row, reference);
        const isFixed = reference.binding !== 'latest' && !/[$#]\{/.test(JSON.stringify(reference));
        const load = (): Promise<Form> => this.#referred(row, reference);
        return isFixed ? once(load) : load();
      }
      case 'expression':
        return missing(reference.key);
      case 'external':
        return { kind: 'unavailable', why: notice('formForeign', { form: reference.key }) };
    }
  }

  #hostsFor(step: ModelledStep, reference: FormReference): DefinitionFile | string | undefined {
    const keys = [`${step.process}/${step.id}`, keyOf(reference), keyOf(step.form)];
    // The Modeler gives the start events of all processes the same id.
    if (!step.opening) keys.push(step.id);
    return keys.map((key) => this.settings.definitions.get(key)).find(Boolean);
  }

  async #hostsFile(location: string): Promise<Form> {
    const { read = () => Promise.reject(new Error('there is no "read"')) } = this.settings;
    const content = await readFile(read, location);
    if (!/\.json$/i.test(location))
      return this.#read(/\.form$/i.test(location) ? 'camunda-form' : 'html', content, location);
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    return { kind: 'definition', file: definitionIn(bytes, location, location), isHosts: true };
  }

  async #definition(row: Place, { path }: Reference<'definition'>): Promise<Form> {
    const { resource, deploymentId } = await this.deployments.process(row.processId);
    const refuse = (why: string): DocumentError =>
      new DocumentError('definition', `The task "${row.taskKey}" ${why}.`, { location: resource });
    const name = resolveLocation(path, resource);
    const content = await this.deployments.read(deploymentId, name);
    if (!content) throw refuse(`names "${name}", which was not deployed with the model`);
    const file = definitionIn(content, name, deployedLocation(deploymentId, name));
    const home = deployedLocation(deploymentId);
    if ([file.schema ?? []].flat().some((each) => !each.startsWith(home)))
      throw refuse('names a schema outside its deployment');
    return { kind: 'definition', file, isHosts: false };
  }

  // Not kept, as the application's files change without a deployment.
  async #inApp({ format, path }: Reference<'file'>): Promise<Form> {
    const [location, { read }] = [appPath(path), this.settings];
    if (location === undefined || !read) return missing(path);
    const content = await readFile(read, location).catch(() => undefined);
    return content === undefined ? missing(location) : this.#read(format, content, location);
  }

  async #inDeployment(row: Place, { format, path }: Reference<'file'>): Promise<Form> {
    const { deploymentId } = await this.deployments.process(row.processId);
    const content = await this.deployments.read(deploymentId, path.replace(/^\/+/, ''));
    return content ? this.#read(format, content, path) : missing(path);
  }

  async #referred({ id, processId }: Place, { ref }: Reference<'reference'>): Promise<Form> {
    const text = await this.#references.bound(processId, id, ref);
    if (text === undefined) return missing(ref);
    return { ...this.#read('camunda-form', text, `${ref}.form`), record: { text } };
  }

  async #referredAtEnd(
    id: string,
    row: Place,
    { ref, binding }: Reference<'reference'>,
  ): Promise<Form> {
    // If it ended elsewhere, the form that was deployed with its model is the nearest there is.
    const text =
      (await formAtEnd(this.client, id))?.text ??
      (binding === 'version' ? undefined : await this.#references.withModel(row.processId, ref));
    return text === undefined ? missing(ref) : this.#read('camunda-form', text, `${ref}.form`);
  }

  #read(format: Reference<'file'>['format'], content: string | Uint8Array, location: string): Form {
    const source = readForm(format, content, location, this.settings.limits);
    return source.kind === 'scripted'
      ? { kind: 'unavailable', why: notice('formScripted', { form: location }) }
      : { kind: 'translated', source };
  }
}

function keyOf(reference: FormReference): string {
  return 'key' in reference ? reference.key : 'ref' in reference ? reference.ref : '';
}

/** Its `schema` comes to hold full locations. */
function definitionIn(content: Uint8Array, name: string, base: string): DefinitionFile {
  const file = readDefinitionFile(content, name);
  const schema = file.schema && [file.schema].flat().map((each) => resolveLocation(each, base));
  return { ...file, schema };
}

function isMissing(form: Form): boolean {
  return form.kind === 'unavailable' && form.why.code === 'formMissing';
}

function missing(form: string): Form {
  return { kind: 'unavailable', why: notice('formMissing', { form }) };
}
