'use client';

export { PayloadForm, type PayloadFormProps } from './form/payload-form.js';
export { HumanTaskForm, type HumanTaskFormProps } from './task-view/human-task-form.js';
export { HumanTaskProvider, type HumanTaskProviderProps } from './task-view/human-task-provider.js';
export { createRegistry } from './widgets/built-in-widgets.js';
export type { Registry, WidgetChoice, WidgetEntry } from './widgets/registry.js';
export type { WidgetProps } from './widgets/widget.js';
