import type { HolderFactory, ViewContext } from '../../core/views/types.js';
import { composerFor, refuseUnsafeTarget } from './escaping.js';
import { fill, isWhole, lookUp, parseInterpolation, textAt, type Interpolation } from './interpolation.js';

type Update = (data: unknown, view: ViewContext) => void;

/** A text node or attribute with holes: the index of its node in `nodesOf`, and how to bind a copy of that node. */
interface Part {
  readonly position: number;
  readonly attach: (node: Node) => Update;
}

const factories = new WeakMap<HTMLTemplateElement, HolderFactory<unknown>>();

/**
 * The holder factory for a `<template>`. Holes are parsed once, from the template, so `{{ }}` in data is never
 * expanded.
 */
export function templateFactory(template: HTMLTemplateElement): HolderFactory<unknown> {
  let factory = factories.get(template);
  if (!factory) factories.set(template, (factory = compile(template)));
  return factory;
}

function compile(template: HTMLTemplateElement): HolderFactory<unknown> {
  // Work in the template's inert document, where nothing loads or runs. Frameworks append children to the `<template>`
  // element itself instead of its `content`, so those are copied too.
  const inert = template.content.ownerDocument;
  const content = template.content.cloneNode(true) as DocumentFragment;
  for (const child of template.childNodes) content.append(inert.importNode(child, true));
  const parts = nodesOf(content).flatMap((node, position) =>
    partsOf(node).map((attach): Part => ({ position, attach })),
  );

  return {
    create(host) {
      const copy = host.ownerDocument.importNode(content, true);
      const nodes = nodesOf(copy);
      const updates = parts.map(({ position, attach }) => attach(nodes[position] as Node));
      return {
        bind(data, view) {
          for (const update of updates) update(data, view);
          if (copy.firstChild) host.append(copy);
        },
      };
    },
  };
}

/** All descendants in document order. A nested `<template>` belongs to a nested list, so its children are skipped. */
function nodesOf(parent: Node, nodes: Node[] = []): Node[] {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    nodes.push(node);
    if (node.nodeName !== 'TEMPLATE') nodesOf(node, nodes);
  }
  return nodes;
}

/** Finds a node's holes and empties them, so that no copy ever shows or requests a `{{ }}`. */
function partsOf(node: Node): Part['attach'][] {
  if (node.nodeType === Node.TEXT_NODE) {
    const source = parseInterpolation((node as Text).data);
    if (!source) return [];
    refuseUnsafeTarget(node.parentElement);
    (node as Text).data = '';
    return [
      (copy) =>
        onChange(
          source,
          (texts) => fill(source, texts),
          (text) => ((copy as Text).data = text ?? ''),
        ),
    ];
  }
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const element = node as Element;
  return [...element.attributes].flatMap((attribute) => {
    const source = parseInterpolation(attribute.value);
    if (!source) return [];
    refuseUnsafeTarget(element, attribute.name.replace(/^\?/, ''));
    element.removeAttributeNode(attribute);
    return attributePart(element, attribute, source);
  });
}

function attributePart(
  element: Element,
  { name, namespaceURI }: Attr,
  source: Interpolation,
): Part['attach'] {
  const [path = []] = source.paths;
  if (name.startsWith('?')) {
    if (!isWhole(source) || name === '?')
      throw new TypeError(`${name} takes one path and nothing else, as in ?hidden="{{flag}}".`);
    return (copy) => (data, view) => {
      (copy as Element).toggleAttribute(name.slice(1), Boolean(lookUp(path, data, view)));
    };
  }
  if (name === 'items' && isWhole(source) && element.localName.includes('-')) {
    return (copy) => (data, view) => Object.assign(copy, { items: lookUp(path, data, view) ?? [] });
  }
  const compose = composerFor(element, name, source);
  return (node) => {
    const copy = node as HTMLElement;
    return onChange(source, compose, (value) => {
      if (value === undefined) copy.removeAttribute(name);
      // A strict Content-Security-Policy blocks setting the `style` attribute, but allows the CSSOM.
      else if (name === 'style') copy.style.cssText = value;
      else if (namespaceURI) copy.setAttributeNS(namespaceURI, name, value);
      else copy.setAttribute(name, value);
    });
  };
}

function onChange(
  { paths }: Interpolation,
  compose: (texts: readonly string[]) => string | undefined,
  write: (value: string | undefined) => void,
): Update {
  let written: string | undefined;
  return (data, view) => {
    const value = compose(paths.map((path) => textAt(path, data, view)));
    if (value !== written) write((written = value));
  };
}
