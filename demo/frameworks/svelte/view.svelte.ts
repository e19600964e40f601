import type { HolderFactory } from 'jubako';
import { getAllContexts, mount, unmount, type Component } from 'svelte';

export const viewOf = <T>(type: Component<{ data: T }>, context = getAllContexts()): HolderFactory<T> => ({
  create(target) {
    const props = $state({} as { data: T });
    let app: object | undefined;
    function bind(data: T) {
      props.data = data;
      app ??= mount(type, { target, context, props });
    }
    return { bind, unbind: () => (app &&= void unmount(app)) };
  },
});
