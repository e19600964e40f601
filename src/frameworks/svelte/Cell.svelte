<script lang="ts">
  import type { SnippetContent } from './snippet-content.js';

  const { first, fail }: { first: SnippetContent; fail: (thrown: unknown) => void } = $props();
  let latest = $state.raw<SnippetContent>();
  const content = $derived(latest ?? first);

  /** Shows the same item's new data. */
  export function update(next: SnippetContent): void {
    latest = next;
  }
</script>

<svelte:boundary onerror={fail}>{@render content.snippet(content.data, content.view)}</svelte:boundary>
