/** What is said when other people or the network come between a person and their task. */
export const session = {};
