/** The approval chain, passwords, priorities and scopes. */
export const chain = {};
