import { NestedLists } from '../../core/cells/nested-lists.js';
import { lists } from '../../core/list/list.js';
import { boundSources } from '../../core/views/child-templates.js';
import type { HolderFactory } from '../../core/views/types.js';
import { composerFor, refuseUnsafeTarget } from './escaping.js';
import { evaluate, type Expression } from './expression.js';
import { fill, isWhole, parseInterpolation, textAt, type Interpolation } from './interpolation.js';
import { isRepeated, repeaterFor, type Update } from './repeat.js';

/** A text node or attribute with holes: the index of its node in `nodesOf`, and how to bind a copy of that node. */
interface Part {
  readonly position: number;
  readonly attach: (node: Node) => Update;
}

/** The start of a URL that nothing after it can take to another origin. */
const FIXED_ORIGIN = /^(\w+:\/\/[^/]+\/|\/[^/]|[\w.-]*[?]|[\w.-]+\/)/;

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
  const stamp = stamperOf(content);
  const isReadFromInside = template.innerHTML.includes('$outer');

  return {
    create(host) {
      const [copy, update] = stamp(host.ownerDocument);
      return {
        bind(data, view) {
          update({ data, view, host });
          if (copy.firstChild) host.append(copy);
          else if (isReadFromInside) rebindInside(host);
        },
      };
    },
  };
}

/** Empties the holes in `root`, and returns a function that makes a copy of it with the function that binds that copy. */
function stamperOf<Root extends Node>(root: Root): (owner: Document) => readonly [Root, Update] {
  const repeated = new Map<Node, Part['attach']>();
  for (const node of nodesOf(root).slice(1).filter(isRepeated)) {
    const anchor = new Comment();
    node.replaceWith(anchor);
    const stamp = stamperOf(node);
    repeated.set(
      anchor,
      repeaterFor(node, () => stamp(document)),
    );
  }
  const parts = nodesOf(root).flatMap((node, position) =>
    [repeated.get(node) ?? partsOf(node)].flat().map((attach): Part => ({ position, attach })),
  );
  return (owner) => {
    const copy = owner.importNode(root, true);
    const nodes = nodesOf(copy);
    const updates = parts.map(({ position, attach }) => attach(nodes[position] as Node));
    return [copy, (scope) => updates.forEach((update) => update(scope))];
  };
}

/** The lists in a row do not notice by themselves that the data behind their `$outer` has changed. */
function rebindInside(host: Element): void {
  for (const { element } of NestedLists.of(host)?.lists ?? []) {
    const list = lists.get(element);
    for (const { binding } of list?.viewport.cells.all ?? []) list?.rebind(binding);
  }
}

/**
 * A node and its descendants in document order. A nested `<template>` belongs to a nested list, and a repeated element is
 * bound by itself, so the children of both are skipped.
 */
function nodesOf(node: Node, nodes: Node[] = []): Node[] {
  const isOpen = nodes.push(node) === 1 || (node.nodeName !== 'TEMPLATE' && !isRepeated(node));
  for (let child = isOpen ? node.firstChild : null; child; child = child.nextSibling) nodesOf(child, nodes);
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
          copy,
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
  const hole = source.holes[0] as Expression;
  if (name.startsWith('?')) {
    if (!isWhole(source) || name === '?')
      throw new TypeError(`${name} takes one path and nothing else, as in ?hidden="{{flag}}".`);
    return (copy) => (scope) => {
      (copy as Element).toggleAttribute(name.slice(1), Boolean(evaluate(hole, scope)));
    };
  }
  if (name === 'items' && isWhole(source) && element.localName.includes('-')) {
    return (copy) => (scope) => Object.assign(copy, { items: evaluate(hole, scope) ?? [] });
  }
  const compose = composerFor(element, name, source);
  return (node) => {
    const copy = node as HTMLElement;
    if (name === 'src' && !FIXED_ORIGIN.test(source.literals[0] as string)) boundSources.add(copy);
    return onChange(copy, source, compose, (value) => {
      if (value === undefined) copy.removeAttribute(name);
      // A strict Content-Security-Policy blocks setting the `style` attribute, but allows the CSSOM.
      else if (name === 'style') copy.style.cssText = value;
      else if (namespaceURI) copy.setAttributeNS(namespaceURI, name, value);
      else copy.setAttribute(name, value);
    });
  };
}

function onChange(
  node: Node,
  { holes }: Interpolation,
  compose: (texts: readonly string[]) => string | undefined,
  write: (value: string | undefined) => void,
): Update {
  let written: string | undefined;
  return (scope) => {
    const value = compose(holes.map((hole) => textAt(hole, scope, node)));
    if (value !== written) write((written = value));
  };
}
