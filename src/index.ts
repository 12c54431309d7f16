'use client';

export { PayloadForm, type PayloadFormHandle, type PayloadFormProps } from './form/payload-form.js';
export { PayloadField, type PayloadFieldProps } from './form/host/payload-field.js';
export { HumanTaskForm, type HumanTaskFormProps } from './task-view/human-task-form.js';
export { HumanTaskProvider, type HumanTaskProviderProps } from './task-view/human-task-provider.js';
export { TaskInbox, type TaskInboxProps } from './task-view/task-inbox.js';
export { useHumanTask, type HumanTask, type HumanTaskOptions } from './task-view/use-human-task.js';
export { createRegistry } from './widgets/built-in-widgets.js';
export type { Registry, WidgetChoice, WidgetEntry } from './widgets/registry.js';
export type { Widget, WidgetProps } from './widgets/widget.js';
export { defineRules } from './rules/define-rules.js';
export { accountLookup } from './widgets/sourced/account-lookup.js';
export { dropDowns, type OptionSource } from './widgets/sourced/drop-downs.js';
export { searchField, type SearchFieldOptions } from './widgets/sourced/search-field.js';
export type { Presentation } from './presentation/plan.js';
export type { Region } from './task-view/regions/regions.js';
export type { DraftStorage } from './task-view/session/drafts.js';
export type { PendingOutcome } from './task-view/session/task-writer.js';
