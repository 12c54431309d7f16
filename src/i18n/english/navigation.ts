/** Finding one's way on a long page, and working in a table. */
export const navigation = {};
