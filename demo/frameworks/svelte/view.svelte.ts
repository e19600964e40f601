import type { HolderFactory } from 'jubako';
import { getAllContexts, mount, unmount, type Component } from 'svelte';

export function viewOf<T>(component: Component<{ data: T }>): HolderFactory<T> {
  const context = getAllContexts();
  const create = (target: HTMLElement, app?: object) => {
    const props = $state({} as { data: T });
    return {
      bind: (data: T) => ((props.data = data), (app ??= mount(component, { target, context, props }))),
      unbind: () => (app &&= void unmount(app)),
    };
  };
  return { create };
}
