export default { basePath: '/portal' };
