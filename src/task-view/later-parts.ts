// What no first screen needs. It is one module, since esbuild cuts the first load into more and
// smaller files for each further one. Reach it only through `onDemand`.
export { BulkDialog } from './bulk/bulk-dialog.js';
export { ActionDialog } from './dialogs/action-dialog.js';
export { PreviewPane } from './preview/preview-pane.js';
