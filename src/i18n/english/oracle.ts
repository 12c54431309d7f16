/** Notices of the Oracle adapter. */
export const oracle = {};
