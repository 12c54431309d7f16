import { orderHandler } from '../../../../../tasks.mjs';

const handler = orderHandler();
const route = (request) => handler(request);
export { route as GET, route as POST, route as PUT, route as DELETE };
