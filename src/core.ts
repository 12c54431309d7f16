export { openPayload, type OpenPayloadOptions, type Root } from './payload/open-payload.js';
export type { ItemFacets, ItemType, PayloadItem } from './payload/payload-item.js';
export type { Payload, PayloadFault } from './payload/payload.js';
export { DocumentError } from './xml/document-error.js';
export type { Limits } from './xml/limits.js';
export type { Read } from './xml/location.js';
export { inferSchema } from './xsd/infer-schema.js';
export { loadSchema, type LoadSchemaOptions } from './xsd/load-schema.js';
export type { Schema, SchemaWarning } from './xsd/schema.js';
