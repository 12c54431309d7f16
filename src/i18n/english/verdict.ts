/** What is said of a write that cannot be let through. */
export const verdict = {
  cannotFillIn: 'This is needed, but cannot be filled in here. Remove the entry that it belongs to',
};
