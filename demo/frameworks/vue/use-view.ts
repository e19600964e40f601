import type { HolderFactory, ViewContext } from 'jubako';
import { getCurrentInstance, render, type AppContext, type VNode } from 'vue';

export function useView<T>(view: (data: T, context: ViewContext) => VNode): HolderFactory<T> {
  const owner = getCurrentInstance() as unknown as { appContext: AppContext; provides: object };
  const appContext = { ...owner.appContext, provides: owner.provides };
  return {
    create: (host) => ({
      bind: (data, context) => render(Object.assign(view(data, context), { appContext }), host),
      unbind: () => render(null, host),
    }),
  };
}
