import type { FeatureSet } from '../core/list/feature-set.js';
import { upgrade } from '../core/list/list.js';
import { warn } from '../util/messages.js';
import { VERSION } from '../util/version.js';

/**
 * A key on each class that a copy of Jubako defines. It holds that copy's version, followed by the other versions that
 * have already warned about the conflict.
 */
const VERSIONS = Symbol.for('jubako.versions');
const versions = [VERSION];

/** A key on each list class that holds its `FeatureSet`. `Symbol.for` lets another copy of Jubako read it too. */
export const FEATURES = Symbol.for('jubako.features');

type ElementClass = CustomElementConstructor & { [VERSIONS]?: string[]; [FEATURES]?: FeatureSet };

const defined = new WeakSet<ElementClass>();
const reportedAsMissing = new Set<string>();

/** The tag that `carouselRow` renders: the first tag under which `JubakoCarousel` was defined, if any. */
export const carouselTag: { name?: string } = {};

/**
 * Defines a tag and returns true, unless the tag is taken, as when the script has been loaded twice. The first class to
 * define a tag keeps it.
 */
export function defineElement(
  type: ElementClass,
  tag: string,
  registry: CustomElementRegistry | undefined = globalThis.customElements,
): boolean {
  if (!registry) return false;
  Object.assign(type, { [VERSIONS]: versions });
  const owner = registry.get(tag);
  if (owner) {
    reportOwner(owner, tag);
    if (owner !== type) reportMissingFeatures(owner, type, tag);
    return false;
  }
  upgrade.isRunning = true;
  // A class can be registered only once, so further tags get a subclass.
  registry.define(tag, defined.has(type) ? class extends type {} : type);
  upgrade.isRunning = false;
  defined.add(type);
  return true;
}

function reportMissingFeatures(owner: ElementClass, type: ElementClass, tag: string): void {
  const owned = owner[FEATURES];
  const missing = (type[FEATURES]?.all ?? [])
    .map(({ name }) => name)
    .filter((name) => owned && !owned.get(name))
    .join(', ');
  if (!missing || reportedAsMissing.has(missing)) return;
  reportedAsMissing.add(missing);
  warn(
    `<${tag}> was first defined with fewer features, and that definition stays. It lacks ${missing}. ` +
      "Add them to the first defineLists() or createComponents(), or import 'jubako' before it.",
  );
}

function reportOwner(owner: ElementClass, tag: string): void {
  const known = owner[VERSIONS];
  if (!known) {
    warn(`<${tag}> is taken by other code. Import 'jubako/elements', and give define() another tag.`);
  } else if (!known.includes(VERSION)) {
    known.push(VERSION);
    warn(
      `version ${known[0]} was on the page first, so its elements are used, not those of version ${VERSION}. Load only one version.`,
    );
  }
}
