export { openPayload, type OpenPayloadOptions, type Root } from './payload/open-payload.js';
export type { ItemFacets, ItemType, PayloadItem } from './payload/payload-item.js';
export type { Payload, PayloadFault } from './payload/payload.js';
export { DocumentError } from './xml/document-error.js';
export type { Limits } from './xml/limits.js';
export type { Read } from './xml/location.js';
export { inferSchema } from './xsd/infer-schema.js';
export { loadSchema, type LoadSchemaOptions } from './xsd/load-schema.js';
export type { Schema, SchemaWarning } from './xsd/schema.js';
export { TaskError, type TaskErrorCode } from './task/task-error.js';
export type {
  ActionRequest,
  AttachmentRequest,
  CommentRequest,
  CompleteRequest,
  FullTaskService,
  PriorityRequest,
  ReadOptions,
  SaveRequest,
  TaskPage,
  TaskQuery,
  TaskService,
  UploadOptions,
  WriteOptions,
} from './task/task-service.js';
export type {
  Party,
  SystemAction,
  Task,
  TaskNotice,
  TaskAction,
  TaskDefinition,
  TaskState,
  TaskSummary,
} from './task/task.js';
export type { AccessRules, TaskAccess } from './task/access.js';
export type { Attachment, ChainStep, HistoryEntry, TaskComment } from './task/records.js';
export type { StartableProcess, StartedProcess, StartRequest } from './task/start.js';
export type { Messages } from './i18n/messages.js';
export type { Labels } from './i18n/bundles.js';
export { readProperties } from './i18n/properties.js';
export { applyRules, type AppliedRules, type ApplyRulesOptions } from './rules/apply-rules.js';
export { toStandardSchema, type StandardSchemaOptions } from './rules/standard-schema.js';
export { defineRules } from './rules/define-rules.js';
export type { Finding, LayoutEntry, Rule, RuleContext, RuleSet, User } from './rules/rule.js';
export type { CheckPath, DefineRules } from './rules/typed-paths.js';
export { createHttpTaskService } from './services/http/http-service.js';
export type { HttpTaskServiceOptions } from './services/http/transport.js';
export { renderTaskHtml, type TaskHtmlOptions } from './task-text/task-html.js';
