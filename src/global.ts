// The entry point of the classic script.
import * as elements from './index.js';
import * as paging from './paging/index.js';

// If the script is loaded twice, the first copy owns the tags, so it keeps the global too.
const scope = globalThis as { Jubako?: Partial<typeof elements> };
if (!scope.Jubako?.JubakoRecycler) scope.Jubako = { ...elements, ...paging };
