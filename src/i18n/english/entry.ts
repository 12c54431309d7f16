/** What is said about typed and pasted input. */
export const entry = {};
