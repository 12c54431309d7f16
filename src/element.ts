import { HumanTaskFormElement } from './element/task-element.js';

export { HumanTaskFormElement };
export type { HumanTaskFormEvents } from './element/task-element.js';
export type { ElementOptions } from './element/element-form.js';

// A server has no registry, and on a page another copy of the library may have come first.
if (typeof customElements === 'object' && !customElements.get('human-task-form'))
  customElements.define('human-task-form', HumanTaskFormElement);
