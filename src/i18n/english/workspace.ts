/** The inbox beside the open task. */
export const workspace = {
  backToTasks: 'Back to the tasks',
  openedTask: 'Open task',
  pickTask: 'Choose a task from the list.',
  skipToDecision: 'Go to the decision',
  doneWith: '“{title}” – {what}.',
  queueEmpty: 'There are no more tasks for you in this list.',
  nextNotFound: 'The next task could not be loaded.',
  revisedSinceShown: 'This task has just changed. Check it before you decide.',
  revisionSeen: 'I have checked it',

  leaveTitle: 'Leave without saving?',
  leaveEdits: 'Your changes to the form are not saved.',
  leaveComment: 'Your comment has not been sent.',
  leaveUploads: '{count} {count|attachment has|attachments have} not been uploaded yet.',
  leaveBusy:
    'Your last action is still being sent. If you leave, you will not see whether it worked.',
  stayHere: 'Stay',
  discardAndLeave: 'Discard and leave',
  saveAndLeave: 'Save and leave',

  shortcuts: 'Keyboard shortcuts',
  shortcutsOn: 'Use keyboard shortcuts',
  shortcutsWhen: 'They work while the focus is in the list or the task, and you are not typing.',
  shortcut_next: 'Open the next task',
  shortcut_previous: 'Open the previous task',
  shortcut_outcome: 'Go to the first, second, … outcome. Enter then gives it',
  shortcut_comment: 'Write a comment',
  shortcut_list: 'Go to the list',
  shortcut_tick: 'Tick the task in the list',
  shortcut_bar: 'Go to the buttons for the ticked tasks',
  shortcut_help: 'Show these shortcuts',
};
