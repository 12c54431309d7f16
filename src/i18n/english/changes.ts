/** What changed in a payload, and the preview of an attachment. */
export const changes = {};
