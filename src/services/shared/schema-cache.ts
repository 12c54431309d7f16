import type { Schema } from '../../xsd/schema.js';
import { RecentAnswers } from './recent.js';

export const SCHEMAS_KEPT = 50;

/** So that a second task of one kind compiles nothing. A schema with a file missing is read again. */
export class SchemaCache extends RecentAnswers<Schema> {
  constructor() {
    super(SCHEMAS_KEPT, ({ warnings }) => warnings.every(({ code }) => code !== 'unreadable'));
  }
}
