import { english } from '../i18n/english.js';
import type { Messages } from '../i18n/messages.js';

/** English, the built-in messages. */
export const en: Messages = english;
