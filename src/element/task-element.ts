import { shareClass } from '../copies/shared.js';
import { createHttpTaskService } from '../services/http/http-service.js';
import type { HumanTaskFormProps } from '../task-view/human-task-form.js';
import type { TaskService } from '../task/task-service.js';
import type { SystemAction, Task } from '../task/task.js';
import type { ElementOptions } from './element-form.js';
import { KeptInput } from './kept-input.js';
import { Mount } from './mount.js';

/** They bubble, out of shadow roots too. */
export interface HumanTaskFormEvents {
  /** An outcome was accepted. The detail is the task as the service gave it back. */
  complete: CustomEvent<Task>;
  action: CustomEvent<{ readonly action: SystemAction; readonly task: Task }>;
  /** The detail says whether leaving would lose something. */
  dirtychange: CustomEvent<boolean>;
}

type Listen = <Type extends keyof HumanTaskFormEvents>(
  type: Type,
  listener: (event: HumanTaskFormEvents[Type]) => void,
  options?: boolean | AddEventListenerOptions,
) => void;

declare global {
  interface HTMLElementTagNameMap {
    'human-task-form': HumanTaskFormElement;
  }
}

const PROPERTIES = ['taskId', 'baseUrl', 'locale', 'service', 'options'] as const;

// A server that renders the page around the element imports this module too.
const Base = globalThis.HTMLElement ?? Object;

/**
 * `HumanTaskForm` for a page without React.
 *
 * @example
 * <human-task-form task-id="200417" base-url="/app/api/human-tasks" locale="de"></human-task-form>
 */
export class HumanTaskFormElement extends Base {
  static readonly observedAttributes = ['task-id', 'base-url', 'locale'];

  declare addEventListener: Listen & HTMLElement['addEventListener'];
  declare removeEventListener: Listen & HTMLElement['removeEventListener'];

  readonly #mount = new Mount(this, () => this.#props());
  #service: TaskService | undefined;
  #http: TaskService | undefined;
  #options: ElementOptions | undefined;
  #shown: { taskId: string; service: TaskService; input: KeptInput } | undefined;
  #isDirty = false;

  get taskId(): string | undefined {
    return this.getAttribute('task-id') || undefined;
  }

  set taskId(value: string | null | undefined) {
    this.#reflect('task-id', value);
  }

  /** Where the handler is, unless there is a `service`. The default is `/api/human-tasks`. */
  get baseUrl(): string | undefined {
    return this.getAttribute('base-url') || undefined;
  }

  set baseUrl(value: string | null | undefined) {
    this.#reflect('base-url', value);
  }

  /** Picks the messages as well as the formats. The default is the page's `lang`. */
  get locale(): string | undefined {
    return this.getAttribute('locale') || undefined;
  }

  set locale(value: string | null | undefined) {
    this.#reflect('locale', value);
  }

  get service(): TaskService | undefined {
    return this.#service;
  }

  set service(value: TaskService | null | undefined) {
    if (value != null && typeof value.getTask !== 'function')
      throw new TypeError('The service of <human-task-form> must be a TaskService, with getTask.');
    this.#service = value ?? undefined;
    this.#mount.update();
  }

  /** Any other props of `HumanTaskForm`, such as `rules` or `labels`. Set it anew for a change. */
  get options(): ElementOptions | undefined {
    return this.#options;
  }

  set options(value: ElementOptions | null | undefined) {
    this.#options = value ?? undefined;
    this.#mount.update();
  }

  get isDirty(): boolean {
    return this.#isDirty;
  }

  connectedCallback(): void {
    this.#mount.enter();
    // What was set before the element was defined hides the setter.
    for (const name of PROPERTIES.filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  disconnectedCallback(): void {
    this.#mount.leave();
    // A move is a removal and then an insertion. After a longer absence, a draft brings the input back.
    setTimeout(() => {
      const wouldLoseInput = this.#isDirty && !this.#shown?.input.isInUse && !this.options?.drafts;
      if (!this.isConnected && !wouldLoseInput) this.#mount.clear();
    });
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (name === 'base-url') this.#http = undefined;
    this.#mount.update();
  }

  #props(): HumanTaskFormProps | undefined {
    const { taskId, baseUrl, locale, options } = this;
    if (taskId === undefined) return (this.#shown = undefined);
    const service = this.service ?? (this.#http ??= createHttpTaskService({ baseUrl }));
    if (this.#shown?.taskId !== taskId || this.#shown.service !== service)
      this.#shown = { taskId, service, input: new KeptInput() };
    return {
      ...options,
      ...{ taskId, service, locale },
      drafts: options?.drafts ?? this.#shown.input,
      onComplete: (task) => this.#tell('complete', task),
      onAction: (action, task) => this.#tell('action', { action, task }),
      onDirtyChange: (isDirty) => {
        if (isDirty !== this.#isDirty) this.#tell('dirtychange', (this.#isDirty = isDirty));
      },
    };
  }

  #reflect(name: string, value: string | null | undefined): void {
    if (value == null) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }

  #tell<Type extends keyof HumanTaskFormEvents>(
    type: Type,
    detail: HumanTaskFormEvents[Type]['detail'],
  ): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
shareClass('HumanTaskFormElement', HumanTaskFormElement);
