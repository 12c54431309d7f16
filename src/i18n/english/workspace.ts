/** The inbox beside the open task. */
export const workspace = {};
