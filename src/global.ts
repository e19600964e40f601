// The entry point of the classic script.
import * as elements from './index.js';
import * as paging from './paging/index.js';

declare global {
  /** Set by `jubako.min.js`: the exports of `jubako` and of `jubako/paging`. */
  var Jubako: typeof elements & typeof paging;
}

// If the script is loaded twice, the first copy owns the tags, so it keeps the global too.
if (!globalThis.Jubako?.JubakoRecycler) globalThis.Jubako = { ...elements, ...paging };
