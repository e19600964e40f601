import { defineComponent, inject, provide, useId, type InjectionKey, type VNode } from 'vue';

const NEXT_ID: InjectionKey<() => string> = Symbol();

/** An id for a list, which is the same on a server as in the browser that hydrates it. */
export function useListId(): string {
  return inject(NEXT_ID, useId)();
}

/**
 * Gives the lists inside a server's item ids that start with `prefix`. `useId` counts through the whole app, so its ids
 * would shift after an item that the browser leaves out.
 */
export const ListIds = defineComponent(
  (props: { prefix: string; content: VNode }) => {
    let count = 0;
    provide(NEXT_ID, () => `${props.prefix}-${count++}`);
    return () => props.content;
  },
  { props: ['prefix', 'content'] },
);
