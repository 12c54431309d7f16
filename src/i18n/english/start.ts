/** Starting a process. */
export const start = {};
