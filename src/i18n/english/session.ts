/** What is said when other people or the network come between a person and their task. */
export const session = {
  decidedByOther: '{name} has already decided this task: {outcome}.',
  actedByOther: '{name} has acted on this task in the meantime.',
  unsureWhose: 'The task is now as you asked, but someone else may have done that.',
  commentNotSent: 'Your comment was not sent. It is still in its box.',
  tooLargeForServer: 'This file is too large for the server',
};
