import { render, type RootPart } from 'lit';
import { ignoreRejection, isFunction, isObject, isThenable } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import type { HolderFactory, PreparedView, ViewContext, ViewFunction } from './types.js';

export const litFactory: HolderFactory<unknown> = {
  create(host) {
    let part: RootPart | undefined;
    return {
      bind(result) {
        part = render(result, host);
        part.setConnected(true);
      },
      unbind: () => part?.setConnected(false),
    };
  },
};

/** Renders the results of view functions that Lit cannot, such as React elements. */
export interface Renderer extends HolderFactory<unknown> {
  accepts(result: unknown): boolean;
}

/** Prepares a form of view that the core does not know. It returns undefined for any other view. */
export type ViewAdapter = (view: unknown, data: unknown, context: ViewContext) => PreparedView | undefined;

/**
 * Unlike features, renderers are global and not tied to an element class, because a framework's components must also
 * work with elements that were defined before them.
 */
export const renderers = new Set<Renderer>();

export function isRenderer(kind: unknown): boolean {
  return renderers.has(kind as Renderer);
}

/** Prepares any form of view for one item. It throws what the view throws. */
export function prepareView(
  view: unknown,
  data: unknown,
  context: ViewContext,
  adapters: readonly ViewAdapter[],
): PreparedView {
  if (isFunction(view)) {
    // An inline function is a new object in every row, so cells are pooled by the template that it returns instead.
    const result = (view as ViewFunction<unknown>)(data, context);
    if (isThenable(result)) {
      ignoreRejection(result);
      throw new TypeError(
        "A view returned a promise. Load in the row's data, and keep the view synchronous.",
      );
    }
    for (const renderer of renderers)
      if (renderer.accepts(result)) return { kind: renderer, factory: renderer, value: result };
    return {
      kind: (isObject(result) && result['strings']) || litFactory,
      factory: litFactory,
      // Lit would render `false` as text. Rendering nothing lets a view return `cond && …`.
      value: result === false ? null : result,
    };
  }
  for (const adapt of adapters) {
    const prepared = adapt(view, data, context);
    if (prepared) return prepared;
  }
  if (isObject(view) && isFunction(view['create'])) {
    return { kind: view, factory: view as unknown as HolderFactory<unknown>, value: data };
  }
  throw new TypeError(
    `The view is ${describe(view)}. Use a function (data, view) => …, an object with create(host), or a <template>.`,
  );
}
