<script lang="ts">
  import { getAllContexts, onMount, untrack, type Snippet } from 'svelte';
  import { namingItem, SvelteBridge, type Tag } from './bridge.js';
  import type { ViewSnippet } from './snippet-content.js';

  interface Props {
    tag: Tag;
    element?: Element;
    children?: Snippet;
    item?: ViewSnippet;
    serverCount?: number;
  }

  let { tag, element = $bindable(), children, item, serverCount, ...rest }: Props = $props();
  const id = $props.id();
  const context = getAllContexts();
  const bridge = untrack(() => new SvelteBridge(tag, rest, id, item && serverCount));
  const sorted = $derived(bridge.sortWith(item, rest));
  let serverItems = $state.raw(bridge.serverItems);

  onMount(() => bridge.mountOn(element as Element, context, (items) => (serverItems = items)));
  $effect(() => {
    const latest = sorted;
    untrack(() => bridge.update(latest));
  });
</script>

<svelte:element this={tag} bind:this={element} {...sorted.attributes}>
  {@render children?.()}
  {#each serverItems as each (each.key)}
    <div class="jubako-cell" data-server-item={each.fingerprint}>
      <svelte:boundary onerror={() => bridge.failed(each.key)}>
        {@render namingItem(item, each)(each.data, each.view)}
      </svelte:boundary>
    </div>
  {/each}
</svelte:element>
