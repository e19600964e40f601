import { fileURLToPath } from 'node:url';

// The packages are shared with the other framework demos, one folder up.
export default { turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) } };
