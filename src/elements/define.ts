import { warn } from '../util/messages.js';
import { VERSION } from '../util/version.js';

/** On each class that a copy of Jubako defines: that copy's version, then the others that were told of it. */
const VERSIONS = Symbol.for('jubako.versions');
const versions = [VERSION];

const defined = new WeakMap<CustomElementConstructor, string>();

/** The first to define a tag keeps it, as when the script has been loaded twice. */
export function defineElement(
  type: CustomElementConstructor,
  tag: string,
  registry: CustomElementRegistry | undefined = globalThis.customElements,
): void {
  if (!registry) return;
  Object.assign(type, { [VERSIONS]: versions });
  const owner = registry.get(tag);
  if (owner) return reportOwner(owner, tag);
  // A class can be registered only once, so further tags get a subclass.
  registry.define(tag, defined.has(type) ? class extends type {} : type);
  if (!defined.has(type)) defined.set(type, tag);
}

/** The tag that a class was first defined as. */
export function tagOf(type: CustomElementConstructor): string | undefined {
  return defined.get(type);
}

function reportOwner(owner: CustomElementConstructor & { [VERSIONS]?: string[] }, tag: string): void {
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
