import { render, type RootPart } from 'lit';
import { holdRejection, isObject, isThenable } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import { templateFactory } from '../../features/templates/template-factory.js';
import type { HolderFactory, PreparedView, ViewContext, ViewFunction } from './types.js';

const litFactory: HolderFactory<unknown> = {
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

let renderer: Renderer | undefined;

export function setRenderer(other: Renderer): void {
  renderer = other;
}

export function isRenderer(kind: unknown): boolean {
  return kind === renderer;
}

/** Prepares any form of view for one item. It throws what the view throws. */
export function prepareView(view: unknown, data: unknown, context: ViewContext): PreparedView {
  if (typeof view === 'function') {
    // Inline functions differ from row to row, so the template they return is what counts as their kind.
    const result = (view as ViewFunction<unknown>)(data, context);
    if (isThenable(result)) {
      holdRejection(result);
      throw new TypeError(
        "A view returned a promise. Load in the row's data, and keep the view synchronous.",
      );
    }
    if (renderer?.accepts(result)) return { kind: renderer, factory: renderer, value: result };
    return {
      kind: (isObject(result) && result['strings']) || litFactory,
      factory: litFactory,
      // So that `cond && …` works.
      value: result === false ? null : result,
    };
  }
  if (view instanceof HTMLTemplateElement) return { kind: view, factory: templateFactory(view), value: data };
  if (isObject(view) && typeof view['create'] === 'function') {
    return { kind: view, factory: view as unknown as HolderFactory<unknown>, value: data };
  }
  throw new TypeError(
    `The view is ${describe(view)}. Use a function (data, view) => …, an object with create(host), or a <template>.`,
  );
}
