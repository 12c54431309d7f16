/** What changed in a payload, and the preview of an attachment. */
export const changes = {
  changeCount: '{count} {count|change|changes} since the task arrived',
  moreChanges: '{count} more {count|change|changes}',
  changeChanged: 'Changed.',
  changeWas: 'Was:',
  changeNow: 'Now:',
  changeAdded: 'Added',
  changeRemoved: 'Removed',
  changeReordered: 'Order changed',
  changedElsewhere: 'Changed outside this task',
  versionGone: 'What changed here is no longer known.',
  versionNotFetched: 'What changed here could not be loaded.',
  showChanges: 'Show changes',
  noChanges: 'No changes to show.',

  preview: 'Preview',
  previewNamed: 'Preview of {name}',
  downloadedInstead: '{name} cannot be shown here, so it was downloaded.',
  previewCut: 'This is the first {size}. Download the file for the rest.',
  zoomIn: 'Enlarge',
  zoomOut: 'Fit to width',
};
