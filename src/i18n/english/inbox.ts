/** Views and filters of the inbox, and acting on several tasks. */
export const inbox = {};
