import { attributeChecker } from '../../core/list/attribute-checker.js';
import type { Feature } from '../../core/list/feature.js';

/** A warning for an attribute that a list ignores, such as `item-view` or `keypath`, with what to write instead. */
export const attributeWarnings: Feature = { name: 'attributeWarnings', api: attributeChecker };
