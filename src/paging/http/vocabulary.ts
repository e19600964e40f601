// What APIs call the fields that paging goes by. Each pattern is tried on a field's `word`, and on the names of headers.

export const ITEMS = /^(items|results|data|value)$/;
export const LINK = /^next(page)?(url|uri|link|href|records?url)?$|^moretopicsurl$/;
export const HAS_MORE =
  /^(has|is)?(more|next)(page|results|items|available)?$|^(istruncated|exceededtransferlimit)$/;
export const IS_LAST = /^(is)?(last(page)?|done)$|^isend$/;
export const TOTAL =
  /^(estimated)?total(record|result)?(count|results?|items|elements|size|docs|records|hits|entries|rows)?$|^(nbhits|numfound|found|numbermatched)$/;
/** What a search has matched, where the total is that of everything. */
export const MATCHED = /^(filtercount|recordsfiltered)$/;
/** Some APIs count the whole list by these names, and some only the page. */
export const COUNT = /^(item|record|filter)?count$/;
export const PAGE = /^(current)?page(number|index|no|num)?$/;
export const PAGE_COUNT = /^(total|nb|num)?pages$|^pagecount$|^lastpage$/;
export const PAGE_SIZE = /^(limit|size|pagesize|maxresults|\w*perpage)$/;
export const OFFSET = /^(offset|skip|start(at|index)?)$/;
/** The rest of the field's name is the parameter that takes its value: `nextPageToken` is sent as `pageToken`. */
export const NEXT_VALUE =
  /^next((page|continuation)token|cursor|offset|page|(max|min|since)id|marker|start|after)$/;
/** A field by one of these names is sent back by the same name. */
export const CURSOR = /^(cursor|after|offset|bookmark|continuationtoken)$/;

/** Where `cursor-param` finds its value, if no field is named as the next. */
export const ANY_CURSOR = /^((end)?cursor|continuationtoken|lastevaluatedkey)$/;
/** A cursor that is an object. Under any other name, an object only holds the paging fields. */
export const OBJECT_CURSOR = /^lastevaluatedkey$/;

/** The objects that say something about the list, as opposed to those that only stand beside it. */
export const ENVELOPE = /^(\w*(meta|pag|info|link|cursor|view|continu|total|aggregate|attr(?=\.))\w*\.)*$/i;
/** Arrays at these paths are about the response, and never its items. */
export const NEVER_ITEMS = /^(_?links|included|errors|warnings|meta)(\.|$)/;
/** Arrays by these names describe the items, and lose to any other list. Unlike those below, an empty one is an empty result. */
export const ABOUT_ITEMS = /^(fields$|facet)/;
/** Arrays at these paths are the items only if there is nothing else, as in an answer that lists a shop's filters. */
export const METADATA =
  /(^|\.)_?(links|include[ds]|errors|warnings|meta|filters|facets|aggregations|sort|pag(y|ing|ination)|extensions)(\.|$)/i;
