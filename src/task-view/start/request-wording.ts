import type { Messages, Translate } from '../../i18n/messages.js';

/** Each text of a task's page that speaks of a task, and what a request says in its place. */
const IN_PLACE_OF = {
  loading: 'loadingList',
  saving: 'requestSending',
  unsaved: 'requestUnsent',
  draftRestored: 'requestRestored',
  notFound: 'requestUnavailable',
  forbidden: 'requestUnavailable',
  badSchema: 'requestFormBroken',
  notYours: 'requestCannotBeSent',
  cannotSaveNow: 'requestCannotBeSent',
  payloadWithheld: 'emptyPayload',
  conflict: 'requestFormChanged',
  conflictChoose: 'requestChoose',
  theirs: 'requestNewDefault',
  takeTheirs: 'requestTakeDefaults',
  merged: 'requestDefaultsChanged',
  changedMeanwhile: 'requestLookAgain',
  notice_formMissing: 'requestFormMissing',
  notice_formForeign: 'requestFormForeign',
  notice_formScripted: 'requestFormScripted',
} as const satisfies Partial<Record<keyof Messages, keyof Messages>>;

export function requestWording(t: Translate): Partial<Messages> {
  return Object.fromEntries(Object.entries(IN_PLACE_OF).map(([key, own]) => [key, t(own)]));
}
