/** What is said of a task that an engine cannot give whole, and of the files that it keeps. */
export const engine = {
  notice_formMissing:
    'The form of this task, “{form}”, was not found, so the task cannot be completed here.',
  notice_formForeign:
    'The form of this task, “{form}”, is part of another application, so the task cannot be completed here.',
  notice_noHistory:
    'The engine keeps no history of this task, so it has no comments or attachments.',
  notice_valuesNotKept: 'The engine has not kept the values that this task ended with.',
  notice_draftOvertaken:
    'Since the draft was saved, the process has changed these values: {names}.',
  fileNotSent: 'The file could not be uploaded. Choose it again',
  fileNotFetched: 'The file could not be downloaded. Try again',
};
